#include "widgets/wizards/daylight/daylight_wizard.h"

#include "widgets/wizards/daylight/daylight_result_page.h"
#include "widgets/wizards/daylight/north_page.h"
#include "widgets/wizards/daylight/place_page.h"
#include "widgets/wizards/daylight/sky_camera_page.h"
#include "widgets/wizards/daylight/surfaces_page.h"

namespace penumbra {
namespace {

/// All that the wizard can change.
void copyDaylight(const Project& from, Project& to) {
    to.place = from.place;
    to.environment.time = from.environment.time;
    to.video.time = from.video.time;
    to.daylight = from.daylight;
}

} // namespace

DaylightWizard::DaylightWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("Daylight"), parent), draft_(std::make_unique<DaylightDraft>(rig())) {
    setObjectName("daylightWizardWindow");
    keepPageOnEnter();
    OpenedProject copy;
    copy.project = document.project();
    copy.project.lighting = Lighting::Indoor;
    draft_->document.reset(copy, {}, {});
    addPage(new DaylightPlacePage(*draft_));
    addPage(new DaylightNorthPage(*draft_));
    addPage(new DaylightSurfacesPage(*draft_));
    addPage(new DaylightSkyPage(*draft_));
    addPage(new DaylightResultPage(*draft_));
    addHistoryButtons(draft_->document.history());
}

// The pages refer to the draft, which as a member would otherwise go first.
DaylightWizard::~DaylightWizard() {
    deletePages();
}

void DaylightWizard::accept() {
    document().edit(tr("Set Up Daylight"), [&](Project& project) {
        project.lighting = Lighting::Outdoor;
        copyDaylight(draft_->document.project(), project);
    });
    Wizard::accept();
}

void DaylightWizard::noteDraft(Project& draft) const {
    copyDaylight(draft_->document.project(), draft);
}

void DaylightWizard::resume(const Project& draft) {
    draft_->document.edit(Wizard::tr("Recover"), [&](Project& project) { copyDaylight(draft, project); });
}

bool DaylightWizard::hasWorkToLose() const {
    return draft_->document.modified();
}

} // namespace penumbra
