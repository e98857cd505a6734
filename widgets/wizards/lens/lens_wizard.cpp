#include "widgets/wizards/lens/lens_wizard.h"

#include "calibration/lens/board.h"
#include "widgets/wizards/lens/lens_board_page.h"
#include "widgets/wizards/lens/lens_result_page.h"
#include "widgets/wizards/lens/lens_views_page.h"

namespace penumbra {

LensWizard::LensWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("Camera Intrinsics"), parent) {
    const Project& project = document.project();
    const Lens& current = project.camera.lens;
    draft_ = new LensDraft(
        project.lensSession ? soundSession(*project.lensSession) : LensSession{.model = current.model}, this);
    const std::optional<RigFrame> frame = rig() ? rig()->newestFrame(0, 0) : std::nullopt;
    const QSize cameraSize =
        frame ? QSize(frame->frame->width, frame->frame->height) : QSize(current.width, current.height);
    const double errorPx = draft_->session().lens == current ? draft_->session().errorPx : 0;
    auto* views = new LensViewsPage(*draft_, rig());
    setPage(BoardPage, new LensBoardPage(*draft_, current, errorPx, cameraSize));
    setPage(ViewsPage, views);
    setPage(ResultPage, new LensResultPage(*draft_, rig()));
    connect(this, &QWizard::currentIdChanged, views, [views](int id) { views->setWatching(id == ViewsPage); });
    connect(this, &QWizard::finished, views, [views] { views->setWatching(false); });
    connect(this, &QWizard::accepted, this, &LensWizard::giveLensToProject);
}

int LensWizard::nextId() const {
    return currentId() == BoardPage && draft_->imported ? ResultPage : QWizard::nextId();
}

void LensWizard::giveLensToProject() {
    document().edit(draft_->imported ? tr("Import the Lens") : tr("Calibrate the Lens"), [this](Project& project) {
        if (draft_->imported) {
            project.camera.lens = draft_->imported->lens;
        } else {
            project.lensSession = Record(solvedSession(draft_->session(), *draft_->calibration()));
            project.camera.lens = project.lensSession->lens;
        }
    });
}

void LensWizard::noteDraft(Project& draft) const {
    draft.lensSession = Record(draft_->session());
}

void LensWizard::resume(const Project& draft) {
    if (draft.lensSession) {
        draft_->edit(Wizard::tr("Recover"), [&](LensSession& session) { session = soundSession(*draft.lensSession); });
    }
}

bool LensWizard::hasWorkToLose() const {
    const Record<LensSession>& kept = document().project().lensSession;
    return !draft_->session().views.empty() && (!kept || kept->views != draft_->session().views);
}

} // namespace penumbra
