#include "widgets/wizards/lens/lens_view_list.h"

#include "calibration/lens/view_screening.h"
#include "widgets/window/theme.h"

#include <QHeaderView>

namespace penumbra {

LensViewList::LensViewList(const LensDraft& draft) : draft_(draft) {
    setObjectName("lensViews");
    setAccessibleName(tr("Views"));
    setHeaderLabels({tr("View"), tr("State")});
    setRootIsDecorated(false);
    setTextElideMode(Qt::ElideMiddle);
    header()->resizeSection(0, 150);
    connect(&draft, &LensDraft::changed, this, &LensViewList::refresh);
    refresh();
}

std::vector<int> LensViewList::chosen() const {
    std::vector<int> numbers;
    for (int i = 0; i < topLevelItemCount(); ++i) {
        if (topLevelItem(i)->isSelected()) {
            numbers.push_back(i);
        }
    }
    return numbers;
}

QString LensViewList::describe(int number) const {
    return tr("%1: %2").arg(topLevelItem(number)->text(0), topLevelItem(number)->text(1));
}

void LensViewList::refresh() {
    // Those who listen to the selection would look up views that are gone.
    const QSignalBlocker quiet(this);
    clear();
    usableCount_ = 0;
    const QStringList faults = screenViews(draft_.session());
    for (qsizetype i = 0; i < faults.size(); ++i) {
        const BoardView& view = draft_.session().views[i];
        const ViewFit* fit = draft_.calibration() ? &draft_.calibration()->views[i] : nullptr;
        const QString fault = fit != nullptr ? fit->leftOutBecause : faults[i];
        const QString state = !fault.isEmpty() ? tr("Left out. %1").arg(fault)
                              : fit != nullptr ? tr("%1 px RMS").arg(fit->errorPx, 0, 'f', 3)
                                               : tr("%1 points found").arg(view.points.size());
        auto* item = new QTreeWidgetItem(this, {toQString(Path(view.name).filename()), state});
        item->setIcon(0, theme::icon(fault.isEmpty() ? theme::Symbol::Done : theme::Symbol::Warning));
        item->setToolTip(0, toQString(view.name));
        item->setToolTip(1, state);
        usableCount_ += faults[i].isEmpty() ? 1 : 0;
    }
    scrollToBottom();
}

} // namespace penumbra
