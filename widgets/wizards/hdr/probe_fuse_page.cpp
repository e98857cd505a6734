#include "widgets/wizards/hdr/probe_fuse_page.h"

#include "calibration/hdr/fuse/retouch.h"
#include "calibration/lens/lens_file.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/hdr/hdr_inspector.h"
#include "widgets/site/site_marks.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>

namespace penumbra {

ProbeFusePage::ProbeFusePage(ProbeDraft& draft, HdrInspector* inspector)
    : ProbePage(draft, tr("Fuse"),
                tr("No seam should show. Paint out the tripod and yourself, and restore any lamp that is clipped."),
                inspector),
      inspector_(inspector), projection_(new QComboBox), width_(new QComboBox),
      brush_(new NumberBox({1, 80, 1, 0, "°"})) {
    width_->setObjectName("width");
    for (int columns = 512; columns <= hdr::mostProbeWidth; columns *= 2) {
        width_->addItem(tr("%1 x %2").arg(columns).arg(columns / 2), columns);
    }
    connect(width_, &QComboBox::activated, this, [this] {
        this->draft().edit(tr("Change the Size"),
                           [&](ProbeSession& edited) { edited.width = width_->currentData().toInt(); });
    });
    controls().addRow(tr("Size"), width_);
    addLensControls();
    addRetouchControls();
}

hdr::ViewLayout ProbeFusePage::estimated() const {
    const auto& fused = draft().stages().fused();
    return fused ? fused->layout.value_or(hdr::ViewLayout()) : hdr::ViewLayout();
}

void ProbeFusePage::addLensControls() {
    QFormLayout* form = section(tr("Lens"));
    lensControls_ = form->parentWidget();
    projection_->setObjectName("projection");
    projection_->addItems({tr("Equisolid"), tr("Equidistant"), tr("Stereographic"), tr("Calibrated, from a file…"),
                           tr("Calibrated, the project's")});
    connect(projection_, &QComboBox::activated, this, &ProbeFusePage::chooseProjection);
    form->addRow(tr("Projection"), projection_);

    field_ = row({number(
                      "field", {30, 340, 1, 1, "°"},
                      [this](const ProbeSession& s) { return s.fieldDeg > 0 ? s.fieldDeg : estimated().fieldDeg; },
                      [](ProbeSession& s, double value) { s.fieldDeg = value; }),
                  toggle(
                      "estimateField", tr("Estimate"), [](const ProbeSession& s) { return s.fieldDeg <= 0; },
                      [this](ProbeSession& s, bool on) { s.fieldDeg = on ? 0 : estimated().fieldDeg; })});
    form->addRow(tr("Field of view"), field_);

    const auto term = [this](const char* name, int index) {
        const auto termsOf = [this](const ProbeSession& s) { return s.vignetting.value_or(estimated().vignetting); };
        NumberBox* box = number(
            name, {-2, 2, 0.05, 3}, [=](const ProbeSession& s) { return termsOf(s)[index]; },
            [=](ProbeSession& s, double value) { (*(s.vignetting = termsOf(s)))[index] = value; });
        box->setToolTip(tr("a and b of 1 + a r² + b r⁴, with r = 1 at the rim"));
        return box;
    };
    form->addRow(tr("Vignetting"),
                 row({term("vignettingA", 0), term("vignettingB", 1),
                      toggle(
                          "estimateVignetting", tr("Estimate"), [](const ProbeSession& s) { return !s.vignetting; },
                          [this](ProbeSession& s, bool on) {
                              s.vignetting = on ? std::nullopt : std::optional(estimated().vignetting);
                          })}));
}

void ProbeFusePage::addRetouchControls() {
    QFormLayout* form = section(tr("Paint out"));
    brush_->setObjectName("brush");
    brush_->display(ProbePatch().radiusDeg);
    form->addRow(tr("Radius"), brush_);
    paint_ = action("paintOut", tr("&Where I Click"), [this] { markCard_->setChecked(false); });
    form->addRow(row({action("paintTripod", tr("The &Tripod"),
                             [this] {
                                 draft().edit(tr("Paint Out the Tripod"), [&](ProbeSession& edited) {
                                     edited.patches.push_back(
                                         {-edited.placement.worldFromProbe().row(2).transpose(), brush_->value()});
                                 });
                             }),
                      paint_, action("clearPatches", tr("C&lear"), [this] {
                          draft().edit(tr("Clear the Paint"), [](ProbeSession& edited) { edited.patches.clear(); });
                      })}));

    form = section(tr("Restore clipped lamps from a grey card"));
    markCard_ = action("markCard", tr("Click the &Card"), [this] { paint_->setChecked(false); });
    markCard_->setToolTip(tr("A matte card that lies face up near the camera, in the light of the clipped lamps"));
    NumberBox* reflectance = number(
        "reflectance", {1, 100, 1, 0, "%"},
        [](const ProbeSession& s) { return 100 * s.greyCard.value_or(ProbeGreyCard()).reflectance; },
        [](ProbeSession& s, double value) {
            if (s.greyCard) {
                s.greyCard->reflectance = value / 100;
            }
        });
    reflectance->setAccessibleName(tr("The card's reflectance"));
    reflectance->setToolTip(tr("The card's reflectance"));
    cardControls_ =
        row({reflectance, action("removeCard", tr("Remo&ve"), [this] {
                 draft().edit(tr("Remove the Grey Card"), [](ProbeSession& edited) { edited.greyCard.reset(); });
             })});
    form->addRow(markCard_, cardControls_);
    paint_->setCheckable(true);
    markCard_->setCheckable(true);

    connect(&inspector_->view(), &PictureView::clicked, this, &ProbeFusePage::takeClick);
    inspector_->setOverlay([this](QPainter& painter, const auto& toWidget) {
        if (session().greyCard) {
            const Vec2d pixel = hdr::latLongPixel(session().greyCard->inProbe, inspector_->view().picture().width());
            paintFixpointMark(painter, toWidget(pixel), tr("grey card"), theme::warning);
        }
    });
}

void ProbeFusePage::chooseProjection(int index) {
    constexpr int fromFile = static_cast<int>(FisheyeProjection::Calibrated);
    std::optional<Lens> lens = index > fromFile ? draft().project().camera.lens : session().lens;
    if (index == fromFile) {
        const Path file =
            FileChooser::open(this, tr("Load a Lens"), tr("Calibrations (*.yml *.yaml *.xml *.json *.txt)"));
        try {
            Warnings warnings;
            lens = file.empty() ? std::nullopt : std::optional(readLensFile(file, warnings, {LensModel::Fisheye}));
        } catch (const InputError& error) {
            refresh();
            verdict().setProblem(error.problem());
            return;
        }
    }
    draft().edit(tr("Choose the Projection"), [&](ProbeSession& edited) {
        if (lens) {
            edited.projection = static_cast<FisheyeProjection>(std::min(index, fromFile));
            edited.lens = *lens;
        }
    });
}

void ProbeFusePage::takeClick(const Vec2d& place) {
    const Vec3d direction = hdr::directionAt(place, inspector_->view().picture().width());
    if (paint_->isChecked()) {
        draft().edit(tr("Paint Out"),
                     [&](ProbeSession& edited) { edited.patches.push_back({direction, brush_->value()}); });
    } else if (markCard_->isChecked()) {
        markCard_->setChecked(false);
        draft().edit(tr("Mark the Grey Card"), [&](ProbeSession& edited) {
            edited.greyCard = {direction, edited.greyCard.value_or(ProbeGreyCard()).reflectance};
        });
    }
}

bool ProbeFusePage::display() {
    const bool calibrated = session().projection == FisheyeProjection::Calibrated;
    const bool ofProject = calibrated && session().lens == draft().project().camera.lens;
    width_->setCurrentIndex(width_->findData(session().width));
    lensControls_->setVisible(session().source == ProbeSource::Fisheye || session().source == ProbeSource::DualFisheye);
    projection_->setCurrentIndex(static_cast<int>(session().projection) + (ofProject ? 1 : 0));
    field_->setEnabled(!calibrated);
    cardControls_->setEnabled(session().greyCard.has_value());
    if (!reach(ProbeDraft::Stage::Retouched)) {
        inspector_->inspect({});
        return false;
    }
    const hdr::ProbeStages& stages = draft().stages();
    inspector_->inspect({stages.retouched(), true, hdr::gainOf(session(), stages.retouched()->radiance).cast<float>()});
    Verdict said = joinedVerdict(stages.verdict(), stages.warningsOf(ProbeDraft::Stage::Retouched));
    said.advice << hdr::describeFusion(*stages.fused());
    verdict().setVerdict(said);
    return true;
}

} // namespace penumbra
