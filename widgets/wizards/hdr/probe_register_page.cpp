#include "widgets/wizards/hdr/probe_register_page.h"

#include "calibration/hdr/fuse/retouch.h"
#include "calibration/hdr/register/exposure_match.h"
#include "calibration/hdr/register/video_match.h"
#include "capture/probing/video_still.h"
#include "widgets/hdr/hdr_inspector.h"
#include "widgets/site/site_marks.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/hdr/probe_sightings.h"
#include "widgets/wizards/hdr/rig_monitor.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QTabWidget>

namespace penumbra {

ProbeRegisterPage::ProbeRegisterPage(ProbeDraft& draft, HdrInspector* inspector)
    : ProbePage(draft, tr("Register"),
                tr("Say where the probe stood, and turn it until the site's edges lie on it. Then match its exposure "
                   "to the video."),
                inspector),
      inspector_(inspector), sightings_(new ProbeSightings(draft)),
      findPosition_(new QCheckBox(tr("Correct the position too"))),
      showEdges_(new QCheckBox(tr("Show the site's edges"))) {
    const auto coordinate = [this](const char* name, int axis) {
        return number(
            name, {-1e4, 1e4, 0.05, 3, tr(" m")}, [axis](const ProbeSession& s) { return s.placement.position[axis]; },
            [axis](ProbeSession& s, double value) { s.placement.position[axis] = value; });
    };
    controls().addRow(tr("Stood at"), row({coordinate("probeX", 0), coordinate("probeY", 1), coordinate("probeZ", 2)}));
    findPosition_->setObjectName("findPosition");
    findPosition_->setToolTip(tr("While matching to the video, or from four fixpoints or more"));
    showEdges_->setChecked(true);
    controls().addRow(row({findPosition_, showEdges_}));

    auto* tabs = new QTabWidget;
    tabs->setObjectName("registerBy");
    tabs->addTab(videoTab(), tr("By the Video"));
    tabs->addTab(sightings_, tr("By Fixpoints"));
    tabs->addTab(handTab(), tr("By Hand"));
    tabs->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    controls().addRow(tabs);
    controls().addRow(action("matchExposure", tr("Match &Exposure and White Balance"), [this] { matchVideo(false); }));

    PictureView* view = &inspector_->view();
    connect(findPosition_, &QCheckBox::toggled, sightings_, &ProbeSightings::setFindsPosition);
    connect(showEdges_, &QCheckBox::toggled, view, qOverload<>(&QWidget::update));
    connect(tabs, &QTabWidget::currentChanged, this,
            [=, this] { view->setLoupe(tabs->currentWidget() == sightings_); });
    connect(view, &PictureView::clicked, this, [=, this](const Vec2d& place) {
        if (tabs->currentWidget() == sightings_) {
            sightings_->sight(hdr::directionAt(place, view->picture().width()));
        }
    });
    inspector_->setOverlay([=, this](QPainter& painter, const auto& toWidget) {
        paintEdges(painter, toWidget);
        sightings_->paint(painter, toWidget, view->picture().width());
    });
}

QWidget* ProbeRegisterPage::videoTab() {
    auto* tab = new QWidget;
    auto* form = new QFormLayout(tab);
    if (draft().rig()) {
        form->addRow(new RigMonitor(draft().rig()));
    }
    form->addRow(note(draft().rig() ? tr("Aim the camera at detail that the probe shows too, with nobody in view.")
                                    : tr("The probe is compared with the first frame of the project's video.")));
    form->addRow(action("matchVideo", tr("&Match to the Video"), [this] { matchVideo(true); }));
    return tab;
}

QWidget* ProbeRegisterPage::handTab() {
    auto* tab = new QWidget;
    auto* form = new QFormLayout(tab);
    const auto angle = [this](const char* name, double most, double ProbePlacement::* member) {
        return number(
            name, {-most, most, 0.5, 2, "°"}, [member](const ProbeSession& s) { return s.placement.*member; },
            [member](ProbeSession& s, double value) {
                s.placement.*member = value;
                s.turned = true;
            });
    };
    form->addRow(tr("Heading"), angle("heading", 360, &ProbePlacement::headingDeg));
    form->addRow(tr("Pitch"), angle("pitch", 90, &ProbePlacement::pitchDeg));
    form->addRow(tr("Roll"), angle("roll", 180, &ProbePlacement::rollDeg));
    form->addRow(note(tr("Of the middle of the map. The heading runs clockwise from north.")));
    // Green sets the exposure, and red and blue are counted from it.
    const auto stops = [this](const char* name, int channel) {
        const auto stopsOf = [channel](const Vec3d& gain) {
            return std::log2(gain[channel] / (channel == 1 ? 1 : gain.y()));
        };
        return number(
            name, {-40, 40, 0.1, 2, tr(" stops")}, [=, this](const ProbeSession&) { return stopsOf(gainInUse()); },
            [=, this](ProbeSession& s, double value) {
                const double factor = std::exp2(value - stopsOf(gainInUse()));
                s.gain = gainInUse().cwiseProduct(channel == 1 ? Vec3d::Constant(factor).eval()
                                                               : Vec3d::Ones() + (factor - 1) * Vec3d::Unit(channel));
            });
    };
    form->addRow(tr("Exposure"), stops("gainStops", 1));
    form->addRow(tr("Red, blue"), row({stops("redStops", 0), stops("blueStops", 2)}));
    return tab;
}

Vec3d ProbeRegisterPage::gainInUse() const {
    const auto& probe = draft().stages().retouched();
    return probe ? hdr::gainOf(session(), probe->radiance) : Vec3d::Ones();
}

std::optional<Problem> ProbeRegisterPage::prepareSite() {
    const Vec3d position = session().placement.position;
    if (edgesSeenFrom_ == position) {
        return std::nullopt;
    }
    std::shared_ptr<const SiteModel> site = site_;
    std::vector<SiteEdge> edges;
    std::optional<Problem> problem = attemptProbeWork(this, tr("Reading the Site"), [&](const Progress& progress) {
        if (Warnings warnings; !site) {
            site = std::make_shared<const SiteModel>(draft().project().realModels, warnings, progress);
        }
        edges = site->edgesSeenFrom(position, SiteModel::Walls::Solid, progress);
    });
    if (site != site_) {
        sightings_->setSite(site_ = site);
    }
    edges_ = std::move(edges);
    edgesSeenFrom_ = problem ? std::nullopt : std::optional(position);
    return problem;
}

bool ProbeRegisterPage::display() {
    if (!reach(ProbeDraft::Stage::Retouched)) {
        inspector_->inspect({});
        return false;
    }
    const std::optional<Problem> problem = prepareSite();
    const Mat3 probeFromWorld = session().placement.worldFromProbe().transpose().cast<float>();
    const Camera& camera = draft().project().camera;
    inspector_->inspect({draft().stages().retouched(), true, gainInUse().cast<float>(),
                         probeFromWorld * (camera.lookAt - camera.position).normalized().cast<float>(),
                         probeFromWorld.col(2)});
    inspector_->view().update();
    sightings_->display();
    verdict().setVerdict(joinedVerdict(std::exchange(failure_, {}).value_or(draft().registrationVerdict()),
                                       problem ? Warnings{*problem} : Warnings()));
    return true;
}

void ProbeRegisterPage::matchVideo(bool turn) {
    const std::shared_ptr<const hdr::RadianceMap> probe = draft().stages().retouched();
    if (!isComplete() || !site_) {
        refresh();
        return;
    }
    hdr::PlacementFit fit{session().placement, {Verdict::Grade::Good}};
    hdr::ExposureMatch exposure;
    const auto match = [&, moves = findPosition_->isChecked()](const Progress& progress) {
        const hdr::VideoStill still = takeVideoStill(draft().project(), draft().rig().get(), progress);
        if (turn) {
            fit = hdr::matchToVideo(*probe, still, *site_, fit.placement, moves, progress);
        }
        exposure = hdr::matchExposure(*probe, fit.placement, still, *site_);
    };
    if (const auto problem = attemptProbeWork(this, tr("Matching the Video"), match)) {
        verdict().setProblem(*problem);
        return;
    }
    if (fit.verdict.grade == Verdict::Grade::Bad) {
        verdict().setVerdict(fit.verdict);
        return;
    }
    draft().edit(tr("Match the Video"), [&](ProbeSession& edited) {
        edited.placement = fit.placement;
        edited.turned |= turn;
        edited.gain = exposure.gain ? exposure.gain : edited.gain;
    });
    if (turn) {
        draft().judgePlacement(fit.verdict);
    }
    if (exposure.gain) {
        draft().judgeGain(exposure.verdict);
    } else {
        failure_ = exposure.verdict;
    }
}

void ProbeRegisterPage::paintEdges(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget) const {
    if (showEdges_->isChecked()) {
        paintSiteEdges(painter, hdr::edgesOnProbe(edges_, session().placement, inspector_->view().picture().width()),
                       QColor(0x50, 0xe0, 0xff), toWidget);
    }
}

} // namespace penumbra
