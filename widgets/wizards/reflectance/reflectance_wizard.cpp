#include "widgets/wizards/reflectance/reflectance_wizard.h"

#include "widgets/wizards/reflectance/bench_page.h"
#include "widgets/wizards/reflectance/board_pair_page.h"
#include "widgets/wizards/reflectance/camera_marks_page.h"
#include "widgets/wizards/reflectance/capture_page.h"
#include "widgets/wizards/reflectance/card_page.h"
#include "widgets/wizards/reflectance/projector_marks_page.h"
#include "widgets/wizards/reflectance/relight_page.h"

#include <QMessageBox>

namespace penumbra {

ReflectanceWizard::ReflectanceWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("Projector and Reflectance"), parent),
      draft_(std::make_unique<ReflectanceDraft>(document.project(), rig(), this)) {
    setObjectName("reflectanceWizardWindow");
    keepPageOnEnter();
    // Undo can take away the projector that the later pages are about. This must come before they hear of it.
    connect(&draft_->document(), &Document::changed, this, [this] {
        if (showcaseOf(draft_->project()).projectors.empty() && currentId() != startId()) {
            restart();
        }
    });
    for (QWizardPage* added : std::initializer_list<QWizardPage*>{
             new ReflectanceBenchPage(*draft_), new ReflectanceBoardPage(*draft_), new CameraMarksPage(*draft_),
             new ProjectorMarksPage(*draft_), new ReflectanceCardPage(*draft_), new ReflectanceCapturePage(*draft_),
             new ReflectanceRelightPage(*draft_)}) {
        addPage(added);
    }
    addHistoryButtons(draft_->document().history());
}

// The pages refer to the draft, which as a member would otherwise go first.
ReflectanceWizard::~ReflectanceWizard() {
    deletePages();
}

void ReflectanceWizard::accept() {
    const Project& before = document().project();
    if (reflectanceSessionOf(draft_->project()).simulated && !reflectanceSessionOf(before).simulated &&
        !showcaseOf(before).projectors.empty()) {
        const QMessageBox::StandardButton answer = QMessageBox::question(
            this, windowTitle(),
            tr("This was a rehearsal. Replace the real projectors' calibration and captures with the simulated ones?"),
            QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, QMessageBox::No);
        if (answer == QMessageBox::No) {
            Wizard::accept();
        }
        if (answer != QMessageBox::Yes) {
            return;
        }
    }
    draft_->keepFoldersOf(showcaseOf(draft_->project()));
    document().edit(tr("Capture Reflectance"), [this](Project& project) { noteDraft(project); });
    Wizard::accept();
}

void ReflectanceWizard::noteDraft(Project& draft) const {
    draft.showcase = draft_->project().showcase;
    draft.reflectanceSession = draft_->project().reflectanceSession;
}

void ReflectanceWizard::resume(const Project& draft) {
    draft_->document().edit(Wizard::tr("Recover"), [&](Project& project) {
        project.showcase = draft.showcase;
        project.reflectanceSession = draft.reflectanceSession;
    });
}

bool ReflectanceWizard::hasWorkToLose() const {
    return draft_->document().modified();
}

} // namespace penumbra
