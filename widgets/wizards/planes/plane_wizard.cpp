#include "widgets/wizards/planes/plane_wizard.h"

#include "widgets/wizards/planes/plane_bake_page.h"
#include "widgets/wizards/planes/plane_place_page.h"

#include <QTimer>

namespace penumbra {

PlaneWizard::PlaneWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("Shadowing Planes"), parent), draft_(new PlaneDraft(document.project())) {
    addPage(new PlanePlacePage(*draft_));
    addPage(new PlaneBakePage(*draft_));
    // Adopted after the pages, so that it outlives them.
    draft_->setParent(this);
    connect(this, &QWizard::accepted, this, [this] {
        this->document().edit(tr("Bake the Shadowing Planes"),
                              [this](Project& project) { adoptPlanes(project, draft_->planes()); });
    });
    QTimer::singleShot(0, this, [this] {
        if (!draft_->load(this)) {
            reject();
        }
    });
}

void PlaneWizard::noteDraft(Project& draft) const {
    draft.planes = draft_->document().project().planes;
}

void PlaneWizard::resume(const Project& draft) {
    draft_->document().edit(Wizard::tr("Recover"), [&](Project& project) { project.planes = draft.planes; });
}

bool PlaneWizard::hasWorkToLose() const {
    return draft_->document().modified();
}

} // namespace penumbra
