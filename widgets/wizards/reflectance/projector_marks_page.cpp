#include "widgets/wizards/reflectance/projector_marks_page.h"

#include "calibration/projector/geometry/resection_verdict.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>

namespace penumbra {

ProjectorMarksPage::ProjectorMarksPage(ReflectanceDraft& draft)
    : MarksPage(draft, tr("The Projector's Place"),
                tr("Let Gray codes find it. Or choose a fiducial, click in the projector's picture, and move the cross "
                   "hair with the arrow keys until it lies on the real one.")),
      cameraView_(new PictureView) {
    view().setAccessibleName(tr("The projector's picture"));
    cameraView_->setObjectName("projectionSeen");
    addSideView(tr("What the camera sees"), cameraView_);
    addButton({"grayCodes", tr("Find It by Gray Codes"), tr("The camera reads stripes on the real parts")},
              [this] { decode(); });
    projected_ = addList({"projected", tr("Project")}, {tr("The model's edges, as a check"), tr("The cross hair")});
    connect(&view(), &PictureView::clicked, this, [this] { projected_->setCurrentIndex(1); });
    form().showWhile([](Project& edited) { return !reflectanceSessionOf(edited).simulated; });
    addButton({"lookAgain", tr("Take a New Picture")}, [this] {
        sent_ = {};
        refreshSoon();
    });
    form().showWhile([this](Project&) { return !marks().inUse().empty(); });
    addButton({"clearMarks", tr("Clear Its Marks")}, [this] {
        changeMarks(tr("Clear Marks"), [](DeviceMarks& changed) { changed = {.knownLens = changed.knownLens}; });
    });
    form().showWhile({});
    addMarkRows();
}

void ProjectorMarksPage::enter() {
    MarksPage::enter();
    sent_ = {};
}

void ProjectorMarksPage::decode() {
    std::vector<FiducialMark> decoded;
    sent_ = {};
    const bool read = attempt([&](const Progress& progress) {
        decoded = decodedMarks(draft().work(progress).grayCodes(), draft().surfaces(),
                               session().camera.solved.value_or(Camera()));
    });
    if (read) {
        projected_->setCurrentIndex(0);
        changeMarks(tr("Read Gray Codes"), [&](DeviceMarks& changed) { changed.decoded = decoded; });
    }
}

void ProjectorMarksPage::send(const Pattern& pattern) {
    if (pattern.pixels == sent_.pixels) {
        return;
    }
    // While a real cross hair is moved the user watches the real parts, and should not wait for a photograph.
    const bool watched = session().simulated || sent_.empty() || projected_->currentIndex() == 0;
    sent_ = pattern;
    if (watched) {
        cameraView_->setPicture(photograph(pattern));
        return;
    }
    try {
        draft().send(pattern);
    } catch (const InputError& error) {
        complain(error.problem());
    }
}

bool ProjectorMarksPage::display() {
    const std::optional<DeviceFit> fit = displayMarks(projector().camera);
    if (fit && !marks().decoded.empty() && session().camera.grade != static_cast<int>(Verdict::Grade::Good)) {
        Verdict judged = fit->verdict;
        advise(judged, Verdict::Grade::Doubtful,
               tr("Gray codes are no better than the camera's calibration, which is in doubt. Improve it, and read "
                  "them again."));
        verdict().setVerdict(judged);
    }
    const QSize size = pictureSize();
    const std::optional<Vec2d> cross = chosenMark();
    Pattern pattern = edgePattern(size, {});
    view().setPicture(toImage(frameOfPattern(pattern)));
    if (projected_->currentIndex() == 0) {
        pattern = edgePattern(size, edgesFor(fit ? fit->camera : projector().camera));
    } else if (cross) {
        pattern = crossPattern(size, *cross);
        view().setPicture(toImage(frameOfPattern(pattern)));
    }
    send(pattern);
    return fit ? fit->verdict.grade != Verdict::Grade::Bad : marks().inUse().empty();
}

} // namespace penumbra
