#include "widgets/wizards/reflectance/camera_marks_page.h"

#include "capture/simulated/showcase/simulated_bench.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

namespace penumbra {

CameraMarksPage::CameraMarksPage(ReflectanceDraft& draft)
    : MarksPage(draft, tr("The Camera's Place"),
                tr("Click a corner of the model, and then the same corner in the camera's picture. Mark eight or more, "
                   "not all in one plane. The wheel zooms, and the arrow keys move a mark.")) {
    addButton({"newPicture", tr("Take a New Picture")}, [this] { view().setPicture(photograph(white())); });
    addButton(
        {"cameraMoved", tr("The Camera Has Moved"), tr("Clears its marks. The simulated camera is moved for you")},
        [this] { startAgain(); });
    form().showWhile([](Project& edited) { return !reflectanceSessionOf(edited).simulated; });
    addButton(
        {"projectCamera", tr("Use the Project's Camera"), tr("For one whose lens and place are calibrated already")},
        [this] {
            document().edit(tr("Use the Project's Camera"), [](Project& edited) {
                const Camera& camera = edited.camera;
                edited.reflectanceSession.edit().camera = {.solved = Camera{.lens = camera.lens,
                                                                            .position = camera.position,
                                                                            .lookAt = camera.lookAt,
                                                                            .rollDeg = camera.rollDeg}};
            });
        });
    form().showWhile({});
    addMarkRows();
}

QSize CameraMarksPage::pictureSize() const {
    return view().picture().size();
}

void CameraMarksPage::enter() {
    MarksPage::enter();
    view().setPicture(photograph(white()));
}

void CameraMarksPage::startAgain() {
    document().edit(tr("Move Camera"), [](Project& edited) {
        DeviceMarks& camera = edited.reflectanceSession.edit().camera;
        camera = {.knownLens = camera.knownLens};
        moveSimulatedCamera(edited, -40);
    });
    view().setPicture(photograph(white()));
}

bool CameraMarksPage::display() {
    if (view().picture().isNull()) {
        return false;
    }
    const std::optional<Camera> solved = marks().solved;
    const std::optional<DeviceFit> fit = displayMarks(solved);
    if (solved && sizeOf(solved->lens) != pictureSize()) {
        verdict().setProblem(
            {{}, tr("The camera's pictures are not of the calibrated size."), tr("Clear its marks, and mark again.")});
        return false;
    }
    return solved && (!fit || fit->verdict.grade != Verdict::Grade::Bad);
}

} // namespace penumbra
