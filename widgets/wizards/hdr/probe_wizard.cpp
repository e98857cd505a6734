#include "widgets/wizards/hdr/probe_wizard.h"

#include "widgets/hdr/hdr_inspector.h"
#include "widgets/wizards/hdr/probe_finish_page.h"
#include "widgets/wizards/hdr/probe_fuse_page.h"
#include "widgets/wizards/hdr/probe_merge_page.h"
#include "widgets/wizards/hdr/probe_register_page.h"
#include "widgets/wizards/hdr/probe_source_page.h"
#include "widgets/wizards/hdr/probe_sweep_page.h"

#include <QMessageBox>

namespace penumbra {

ProbeWizard::ProbeWizard(Document& document, LiveLoop& live, QWidget* parent)
    : Wizard(document, live, tr("HDR Light Probe"), parent), draft_(new ProbeDraft(document.project(), rig())) {
    setObjectName("probeWizardWindow");
    keepPageOnEnter();
    setPage(ProbePage::SourceId, new ProbeSourcePage(*draft_));
    setPage(ProbePage::SweepId, new ProbeSweepPage(*draft_, new HdrInspector));
    setPage(ProbePage::MergeId, new ProbeMergePage(*draft_, new HdrInspector));
    setPage(ProbePage::FuseId, new ProbeFusePage(*draft_, new HdrInspector));
    setPage(ProbePage::RegisterId, new ProbeRegisterPage(*draft_, new HdrInspector));
    setPage(ProbePage::FinishId, new ProbeFinishPage(*draft_, new HdrInspector, document));
    // Last, so that it outlives the pages.
    draft_->setParent(this);

    addHistoryButtons(draft_->history());
    connect(draft_, &ProbeDraft::changed, this, &ProbeWizard::refreshSoon);
    connect(this, &QWizard::currentIdChanged, this, &ProbeWizard::refreshSoon);
    connect(this, &QWizard::finished, this, [this] {
        std::error_code ignored;
        std::filesystem::remove(draft_->sweepFile(), ignored);
    });
}

void ProbeWizard::noteDraft(Project& draft) const {
    draft.probeSession = Record(draft_->sessionToKeep());
}

void ProbeWizard::resume(const Project& draft) {
    if (!draft.probeSession) {
        return;
    }
    if (const std::optional<Problem> problem = draft_->resume(Wizard::tr("Recover"), *draft.probeSession, this)) {
        QMessageBox::warning(this, windowTitle(), problem->text());
    }
}

bool ProbeWizard::hasWorkToLose() const {
    return draft_->modified();
}

// Not at once, since a page may run long work, and the control that asked for it is still handling its event.
void ProbeWizard::refreshSoon() {
    if (std::exchange(refreshPosted_, true)) {
        return;
    }
    const auto refresh = [this] {
        // An undo can reach back to the choice of the source, which decides what pages there are.
        if (hasVisitedPage(draft_->session().source == ProbeSource::Sweep ? ProbePage::MergeId : ProbePage::SweepId)) {
            restart();
        }
        refreshPosted_ = false;
        if (auto* shown = qobject_cast<ProbePage*>(currentPage()); shown != nullptr && isVisible()) {
            shown->refresh();
        }
    };
    QMetaObject::invokeMethod(this, refresh, Qt::QueuedConnection);
}

} // namespace penumbra
