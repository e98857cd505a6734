#include "widgets/wizards/rig/rig_wizard.h"

#include "calibration/rig/rig_edits.h"
#include "widgets/wizards/rig/clicks_page.h"
#include "widgets/wizards/rig/delay_page.h"
#include "widgets/wizards/rig/fixpoints_page.h"
#include "widgets/wizards/rig/result_page.h"
#include "widgets/wizards/rig/setup_page.h"
#include "widgets/wizards/rig/sightings_page.h"

#include <QMessageBox>

namespace penumbra {

RigWizard::RigWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("Pan-Tilt Fixpoints"), parent), work_(new RigWork(document.project(), rig(), this)),
      kind_(work_->session().fixedCamera, false) {
    setObjectName("rigWizard");
    setPage(Setup, new RigSetupPage(*work_));
    setPage(Fixpoints, new RigFixpointsPage(*work_));
    setPage(Sightings, new RigSightingsPage(*work_));
    setPage(Clicks, new RigClicksPage(*work_));
    setPage(Result, new RigResultPage(*work_));
    setPage(Delay, new RigDelayPage(*work_));
    addHistoryButtons(work_->history());
    connect(work_, &RigWork::changed, this, &RigWizard::followWork, Qt::QueuedConnection);
}

void RigWizard::followWork() {
    // An undo can reach back to the first page's choice, which decides what pages there are.
    const bool delayOnly = work_->draft().delayOnly;
    const std::pair kind(work_->session().fixedCamera, delayOnly);
    if (std::exchange(kind_, kind) != kind && currentId() != Setup) {
        restart();
    } else if (currentId() >= Result && !delayOnly && !work_->refusal()) {
        work_->solve(this);
    }
}

int RigWizard::nextId() const {
    switch (currentId()) {
    case Setup:
        return work_->draft().delayOnly ? Delay : Fixpoints;
    case Fixpoints:
        return work_->liveHead() ? Sightings : Clicks;
    case Result:
        return work_->liveHead() ? Delay : -1;
    default:
        return Wizard::nextId();
    }
}

void RigWizard::noteDraft(Project& draft) const {
    draft.rigSession = Record(work_->session());
    draft.videoDelayMs = work_->draft().videoDelayMs;
}

void RigWizard::resume(const Project& draft) {
    if (!draft.rigSession) {
        return;
    }
    work_->edit(Wizard::tr("Recover"), [&](RigDraft& resumed) {
        resumed.session = *draft.rigSession;
        mend(resumed.session);
        resumed.findFocalLength = resumed.findFocalLength || resumed.session.lens != draft.camera.lens;
        resumed.videoDelayMs = draft.videoDelayMs;
    });
}

bool RigWizard::hasWorkToLose() const {
    return !work_->history().isClean();
}

void RigWizard::accept() {
    const std::optional<RigCalibration>& result = work_->result();
    if (!work_->draft().delayOnly && result && result->verdict.grade == Verdict::Grade::Bad &&
        QMessageBox::question(this, windowTitle(),
                              tr("This calibration is not fit for use. Put it into the project all the same?"),
                              QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes) {
        return;
    }
    document().edit(work_->draft().delayOnly ? tr("Set the Video's Delay") : tr("Calibrate from Fixpoints"),
                    [this](Project& project) { work_->applyTo(project); });
    Wizard::accept();
}

} // namespace penumbra
