#include "widgets/wizards/rig/fixpoints_page.h"

#include "calibration/rig/rig_edits.h"
#include "calibration/rig/rig_tables.h"
#include "widgets/forms/form.h"
#include "widgets/wizards/rig/fixpoint_chooser.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QTableWidget>

namespace penumbra {

namespace {

QString metresText(double metres) {
    QLocale numbers;
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    return numbers.toString(std::abs(metres) < 5e-5 ? 0 : metres, 'f', 4);
}

} // namespace

RigFixpointsPage::RigFixpointsPage(RigWork& work)
    : RigPage(work, tr("Fixpoints"),
              tr("Click sharp corners on the model that the camera can see: left and right, high and low, near and "
                 "distant. Hold Shift not to snap."),
              380),
      table_(new QTableWidget(0, 4)), site_(new FixpointSite(work)),
      remove_(button("removeFixpoint", tr("Re&move"),
                     [this] {
                         const int index = this->work().chosen();
                         this->work().edit(tr("Remove Fixpoint"),
                                           [&](RigDraft& draft) { removeFixpoint(draft.session, index); });
                     })),
      count_(note("fixpointCount")) {
    table_->setObjectName("fixpointTable");
    table_->setAccessibleName(tr("Fixpoints"));
    table_->setHorizontalHeaderLabels({tr("Name"), tr("X (m)"), tr("Y (m)"), tr("Z (m)")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setTabKeyNavigation(false);
    connect(table_, &QTableWidget::currentCellChanged, &work, &RigWork::choose);
    connect(table_, &QTableWidget::cellChanged, this, &RigFixpointsPage::takeCell);
    connect(site_, &SiteView::picked, this, &RigFixpointsPage::add);
    remove_->setToolTip(tr("With its sighting and its clicks (Delete)"));
    connect(new QShortcut(QKeySequence::Delete, this), &QShortcut::activated, remove_, &QPushButton::click);

    const auto type = [this] {
        add(Vec3d::Zero());
        table_->setFocus();
        table_->setCurrentCell(table_->currentRow(), 1);
        table_->editItem(table_->currentItem());
    };
    const auto importSurvey = [this] {
        importFile(tr("Import a Survey"), tableFilter(), [](const Path& file, RigDraft& draft, Warnings& warnings) {
            importRigTable(file, RigTable::Survey, draft.session, warnings);
        });
    };
    side().addWidget(table_);
    side().addWidget(count_);
    side().addWidget(inRow({button("typeFixpoint", tr("&Type One"), type),
                            button("importSurvey", tr("&Import a Survey…"), importSurvey), remove_}));
    stage().addWidget(site_);
    // Here the controls stand in plain view, and a tip would cover what is being picked.
    stage().addWidget(note("", site_->toolTip().simplified()));
    site_->setToolTip({});
}

void RigFixpointsPage::add(const Vec3d& position) {
    work().edit(tr("Add Fixpoint"), [&](RigDraft& draft) { addFixpoint(draft.session, position); });
    work().choose(static_cast<int>(work().session().fixpoints.size()) - 1);
}

void RigFixpointsPage::takeCell(int row, int column) {
    const std::vector<Fixpoint>& points = work().session().fixpoints;
    const QString text = table_->item(row, column)->text().trimmed();
    Fixpoint changed = points.at(row);
    bool valid = false;
    if (column == 0) {
        changed.name = text.toStdString();
        valid = changed == points[row] ||
                (!text.isEmpty() && std::ranges::count(points, changed.name, &Fixpoint::name) == 0);
    } else {
        // Either decimal mark; no site is so large as to need its thousands grouped.
        const double metres = QString(text).replace(',', '.').replace(QChar(0x2212), '-').toDouble(&valid);
        changed.position[column - 1] = metres;
        valid = valid && std::abs(metres) < 1e6;
    }
    if (valid) {
        work().edit(tr("Change Fixpoint"), [&](RigDraft& draft) { changeFixpoint(draft.session, row, changed); });
        return;
    }
    refresh();
    notice().setProblem(column == 0 ? Problem{{},
                                              tr("\"%1\" is empty or already in use.").arg(text),
                                              tr("Give each fixpoint a name of its own.")}
                                    : Problem{{},
                                              tr("\"%1\" is not a coordinate.").arg(text),
                                              tr("Type metres as a plain number, below a million.")});
}

void RigFixpointsPage::refresh() {
    const QSignalBlocker silence(table_);
    const std::vector<Fixpoint>& points = work().session().fixpoints;
    table_->setRowCount(static_cast<int>(points.size()));

    for (int row = 0; row < table_->rowCount(); ++row) {
        for (int column = 0; column < 4; ++column) {
            if (table_->item(row, column) == nullptr) {
                table_->setItem(row, column, new QTableWidgetItem);
                table_->item(row, column)
                    ->setTextAlignment(Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight));
            }
            table_->item(row, column)
                ->setText(column == 0 ? QString::fromStdString(points[row].name)
                                      : metresText(points[row].position[column - 1]));
        }
    }
    if (table_->currentRow() != work().chosen()) {
        table_->setCurrentCell(work().chosen(), 0);
    }
    remove_->setEnabled(work().chosenFixpoint() != nullptr);
    count_->setText(tr("Fixpoints: %1. Four are the least, and ten or so are good.").arg(points.size()));
    site_->refresh();
}

bool RigFixpointsPage::isComplete() const {
    return work().session().fixpoints.size() >= 4;
}

} // namespace penumbra
