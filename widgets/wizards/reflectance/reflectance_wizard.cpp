#include "widgets/wizards/reflectance/reflectance_wizard.h"

#include "widgets/wizards/reflectance/bench_page.h"
#include "widgets/wizards/reflectance/board_pair_page.h"
#include "widgets/wizards/reflectance/camera_marks_page.h"
#include "widgets/wizards/reflectance/capture_page.h"
#include "widgets/wizards/reflectance/card_page.h"
#include "widgets/wizards/reflectance/projector_marks_page.h"
#include "widgets/wizards/reflectance/relight_page.h"

#include <QKeyEvent>

namespace penumbra {

ReflectanceWizard::ReflectanceWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("Projector and Reflectance"), parent),
      draft_(std::make_unique<ReflectanceDraft>(document.project(), rig(), this)) {
    setObjectName("reflectanceWizardWindow");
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
    const QList<int> ids = pageIds();
    std::for_each(ids.rbegin(), ids.rend(), [this](int id) {
        const std::unique_ptr<QWizardPage> gone(page(id));
        removePage(id);
    });
}

void ReflectanceWizard::accept() {
    const Project& drafted = draft_->project();
    draft_->keepFoldersOf(showcaseOf(drafted));
    document().edit(tr("Capture Reflectance"), [&](Project& project) {
        project.showcase = drafted.showcase;
        project.reflectanceSession = drafted.reflectanceSession;
    });
    Wizard::accept();
}

bool ReflectanceWizard::hasWorkToLose() const {
    return draft_->document().modified();
}

void ReflectanceWizard::keyPressEvent(QKeyEvent* event) {
    // Enter ends the typing of a value, and must not also turn the page.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        Wizard::keyPressEvent(event);
    }
}

} // namespace penumbra
