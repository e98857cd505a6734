#include "widgets/wizards/reflectance/relight_page.h"

#include "widgets/site/site_marks.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>
#include <QPainter>

namespace penumbra {

ReflectanceRelightPage::ReflectanceRelightPage(ReflectanceDraft& draft)
    : ReflectancePage(draft, tr("The Result"),
                      tr("Drag the lamp in the picture, or move it with the arrow keys. No shading or shadow of the "
                         "projector's should be left in the colours.")) {
    view().setAccessibleName(tr("The real parts in their captured colours"));
    shown_ = addList({"resultShown", tr("Show")}, {tr("Relit by a lamp"), tr("What is not covered")});
    const auto addValue = [this](const Caption& caption, double& value, const Range& range,
                                 const std::function<void()>& changed) {
        auto* box = new NumberBox(range);
        connect(box, &NumberBox::valueChanged, this, [&value, changed](double typed) {
            value = typed;
            changed();
        });
        form().addRow(caption, box, [box, &value](Project&) { box->display(value); });
    };
    addValue({"viewPan", tr("Look towards")}, aim_.panDeg, {-360, 360, 20, 0, tr("°")}, [this] { refreshSoon(); });
    addValue({"viewTilt", tr("Tilt")}, aim_.tiltDeg, {-89, 89, 10, 0, tr("°")}, [this] { refreshSoon(); });
    form().showWhile([this](Project&) { return shown_->currentIndex() == 0; });
    addValue({"lampDepth", tr("Lamp's depth"), tr("0 is at the eye, and 1 as far as the middle of the real parts")},
             lampDepth_, {0.05, 1.5, 0.05, 2}, [this] { paintSoon(); });
    connect(&view(), &PictureView::pressed, this, &ReflectanceRelightPage::moveLamp);
    connect(&view(), &PictureView::dragged, this, [this](const Vec2d&, const Vec2d& to) { moveLamp(to); });
    connect(&view(), &PictureView::nudged, this, [this](const Vec2d& step) { moveLamp(lampPlace_ + 15 * step); });
    view().setOverlay([this](QPainter& painter, const auto& toWidget) {
        if (shown_->currentIndex() == 0) {
            paintFixpointMark(painter, toWidget(lampPlace_), tr("Lamp"), Qt::yellow, true);
        }
    });
}

void ReflectanceRelightPage::enter() {
    aim_ = panTiltOf(draft().surfaces().bounds().center().cast<double>() - projector().camera.position);
}

bool ReflectanceRelightPage::display() {
    const Showcase showcase = showcaseOf(project());
    if (const auto wanted = std::pair(aim_, showcase); viewed_ != wanted) {
        std::shared_ptr<const AlbedoView> made;
        if (!attempt([&](const Progress& progress) {
                const CapturedAlbedo& albedo = draft().albedo(showcase, progress);
                const SiteSurfaces& site = draft().surfaces();
                made = std::make_shared<AlbedoView>(site, albedo, cameraAround(site.bounds(), wanted.first, 640, 480),
                                                    progress);
                covered_ = coveredShare(site, showcase.projectors, albedo, progress);
            })) {
            return false;
        }
        albedoView_ = made;
        viewed_ = wanted;
    }
    paintSoon();
    Verdict judged{Verdict::Grade::Good,
                   tr("The captures cover %1% of what the projectors light.").arg(qRound(100 * covered_)),
                   {}};
    if (covered_ < 0.9) {
        judged.grade = Verdict::Grade::Doubtful;
        judged.advice << tr(
            "What is not covered is shown striped, and keeps the model's own colour. Add captures from other sides.");
    }
    if (!draft().albedoWarnings().empty()) {
        judged.grade = Verdict::Grade::Doubtful;
        judged.advice << tr("A capture has a fault, which the previous page names.");
    }
    verdict().setVerdict(judged);
    return true;
}

void ReflectanceRelightPage::moveLamp(const Vec2d& place) {
    if (shown_->currentIndex() == 0) {
        lampPlace_ = place;
        view().update();
        paintSoon();
    }
}

void ReflectanceRelightPage::paintSoon() {
    paintOwed_ = painting_;
    if (painting_ || !albedoView_) {
        return;
    }
    painting_ = true;
    painter_ = std::jthread([this, source = albedoView_, relit = shown_->currentIndex() == 0,
                             lamp = albedoView_->lampAt(lampPlace_, lampDepth_)] {
        const QImage picture = toImage(relit ? source->relit(lamp) : source->coverage());
        const auto take = [this, picture] {
            view().setPicture(picture);
            painting_ = false;
            if (paintOwed_) {
                paintSoon();
            }
        };
        QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
    });
}

} // namespace penumbra
