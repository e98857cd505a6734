#include "widgets/wizards/rig/fixpoint_chooser.h"

#include "calibration/rig/rig_edits.h"
#include "widgets/window/theme.h"

#include <QListWidget>
#include <QVBoxLayout>

namespace penumbra {

FixpointSite::FixpointSite(RigWork& work) : work_(work) {
    setObjectName("site");
    connect(this, &SiteView::markChosen, &work, &RigWork::choose);
}

void FixpointSite::refresh() {
    if (std::exchange(shown_, work_.site().get()) != work_.site().get()) {
        setSite(work_.site(), work_.project().camera);
    }
    setMarks(work_.session().fixpoints, work_.chosen());
    if (std::exchange(revealed_, work_.chosen()) != work_.chosen() && work_.chosenFixpoint() != nullptr) {
        reveal(work_.chosenFixpoint()->position);
    }
}

FixpointChooser::FixpointChooser(RigWork& work) : work_(work), list_(new QListWidget), site_(new FixpointSite(work)) {
    list_->setObjectName("fixpointList");
    list_->setAccessibleName(tr("Fixpoints"));
    list_->setIconSize({16, 16});
    list_->setFocusPolicy(Qt::TabFocus);
    site_->setPicking(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(list_, 1);
    column->addWidget(site_, 1);
    connect(list_, &QListWidget::currentRowChanged, &work, &RigWork::choose);
}

void FixpointChooser::refresh(std::optional<int> frame) {
    const QSignalBlocker silence(list_);
    const std::vector<Fixpoint>& points = work_.session().fixpoints;
    const std::array icons{theme::icon(theme::Symbol::ToDo), theme::icon(theme::Symbol::Done)};
    while (list_->count() > std::ssize(points)) {
        delete list_->takeItem(list_->count() - 1);
    }
    for (int row = 0; row < std::ssize(points); ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        const bool done = frame && observationOf(work_.session(), points[row], *frame) != nullptr;
        item->setText(QString::fromStdString(points[row].name));
        item->setIcon(icons[done ? 1 : 0]);
        item->setData(Qt::AccessibleDescriptionRole, done ? tr("done") : tr("to do"));
    }
    list_->setCurrentRow(work_.chosen());
    site_->setVisible(work_.site() && !work_.site()->empty());
    site_->refresh();
}

} // namespace penumbra
