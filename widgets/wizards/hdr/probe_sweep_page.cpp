#include "widgets/wizards/hdr/probe_sweep_page.h"

#include "widgets/hdr/hdr_inspector.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/hdr/rig_monitor.h"
#include "widgets/wizards/hdr/unfinished_sweep.h"

#include <QFormLayout>
#include <QMessageBox>
#include <QPushButton>

namespace penumbra {

ProbeSweepPage::ProbeSweepPage(ProbeDraft& draft, HdrInspector* inspector)
    : ProbePage(
          draft, tr("Sweep"),
          tr("The camera brackets one view after another. Keep the site empty and the light steady until it is done."),
          inspector),
      inspector_(inspector) {
    inspector_->view().setPlaceholder(tr("No view has been taken yet."));
    controls().addRow(new RigMonitor(draft.rig()));

    QFormLayout* form = section(tr("Let the head turn"));
    form->parentWidget()->setEnabled(draft.rig() && draft.rig()->canAim());
    const auto limit = [](const char* name, double least, double most, double value) {
        auto* box = new NumberBox({least, most, 10, 0, "°"});
        box->setObjectName(name);
        box->display(value);
        return box;
    };
    const SweepRange whole;
    NumberBox* span = limit("panSpan", 0, 360, whole.panSpanDeg);
    NumberBox* lowest = limit("lowestTilt", -90, 90, whole.lowestTiltDeg);
    NumberBox* highest = limit("highestTilt", -90, 90, whole.highestTiltDeg);
    form->addRow(tr("Pan through"), span);
    form->addRow(tr("Tilt from, to"), row({lowest, highest}));
    form->addRow(action("sweep", tr("&Sweep"), [=, this] {
        const SweepRange range{span->value(), lowest->value(), highest->value()};
        capture([&](ProbeSweep& sweep, Warnings& warnings, const Progress& progress) {
            sweep.sweep(range, warnings, progress);
        });
    }));

    form = section(tr("Or turn it by hand"));
    form->parentWidget()->setEnabled(draft.rig() != nullptr);
    form->addRow(row({action("addView", tr("Add This &View"), [this] { capture(&ProbeSweep::addView); }),
                      action("startAgain", tr("Start &Again…"), [this] { startAgain(); })}));
}

bool ProbeSweepPage::display() {
    const bool any = draft().swept() || !session().brackets.empty();
    const bool ready = any && reach(ProbeDraft::Stage::Retouched);
    inspector_->inspect({.map = ready ? draft().stages().retouched() : nullptr, .latLong = true});
    Warnings notes = notes_;
    if (draft().project().tracker && !draft().project().camera.head) {
        notes.push_back(
            {{}, tr("The pan-tilt head is not calibrated, so the views may not meet."), tr("Calibrate it first.")});
    }
    if (ready || !any) {
        verdict().setVerdict(
            joinedVerdict(ready ? draft().stages().verdict()
                                : Verdict{Verdict::Grade::Doubtful, tr("Nothing of the sphere is covered yet.")},
                          notes));
    }
    return ready;
}

void ProbeSweepPage::capture(const std::function<void(ProbeSweep&, Warnings&, const Progress&)>& work) {
    if (!sweep_) {
        recovered_ = draft().swept();
        sweep_.emplace(draft().rig(), draft().project(), recovered_ ? recovered_->width() : session().width);
    }
    Warnings warnings;
    if (const auto problem = attemptProbeWork(this, tr("Sweeping"),
                                              [&](const Progress& progress) { work(*sweep_, warnings, progress); })) {
        warnings.push_back(*problem);
    }
    notes_ = warnings;
    std::shared_ptr<const hdr::RadianceMap> map;
    if (sweep_->viewCount() > 0) {
        const auto gather = [&](const Progress&) {
            map = std::make_shared<const hdr::RadianceMap>(
                recovered_ ? unfinished_sweep::joined(sweep_->map(), *recovered_) : sweep_->map());
            unfinished_sweep::write(draft().sweepFile(), *map);
        };
        if (const auto problem = attemptProbeWork(this, tr("Sweeping"), gather)) {
            notes_.push_back(*problem);
        }
        draft().setSwept(map);
    }
    draft().edit(tr("Sweep"), [&](ProbeSession& edited) {
        if (map) {
            edited.brackets.clear();
            edited.placement.position = sweep_->position();
        }
    });
}

void ProbeSweepPage::startAgain() {
    if (QMessageBox::question(this, title(), tr("Throw away the views that were taken?"),
                              QMessageBox::Discard | QMessageBox::Cancel,
                              QMessageBox::Cancel) == QMessageBox::Discard) {
        sweep_.reset();
        notes_.clear();
        draft().setSwept(nullptr);
        draft().edit(tr("Start Again"), [](ProbeSession& edited) { edited.brackets.clear(); });
    }
}

} // namespace penumbra
