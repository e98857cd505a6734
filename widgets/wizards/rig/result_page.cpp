#include "widgets/wizards/rig/result_page.h"

#include "calibration/rig/rig_verdict.h"
#include "widgets/forms/form.h"
#include "widgets/site/site_marks.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/rig/rig_video.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

#include <numeric>

namespace penumbra {
namespace {

QTreeWidget* resultTable(const char* name, const QStringList& headings) {
    auto* table = new QTreeWidget;
    table->setObjectName(name);
    table->setHeaderLabels(headings);
    table->setRootIsDecorated(false);
    table->header()->setMinimumSectionSize(12 * table->fontMetrics().averageCharWidth());
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return table;
}

} // namespace

RigResultPage::RigResultPage(RigWork& work)
    : RigPage(work, tr("Result"),
              tr("Each fixpoint is checked against a solve without it. The model's edges should lie on the real ones "
                 "wherever the camera looks."),
              420),
      verdict_(new VerdictBox),
      observations_(resultTable("observations", {tr("Fixpoint"), tr("Seen in"), tr("Miss"), tr("When left out")})),
      values_(resultTable("values", {tr("Value"), tr("With its standard deviation")})), video_(new RigVideo(work)),
      live_(button("backToLive", tr("&Live Video"), [this] { observations_->setCurrentItem(nullptr); })),
      remove_(button("removeObservation", tr("Re&move This One"),
                     [this] {
                         this->work().edit(tr("Remove Observation"), [index = chosenObservation()](RigDraft& draft) {
                             draft.session.observations.erase(draft.session.observations.begin() + index);
                         });
                     })),
      export_(exportButton()) {
    auto* advice = new QWidget;
    auto* column = new QVBoxLayout(advice);
    column->setContentsMargins({});
    column->addWidget(verdict_);
    column->addStretch();
    auto* tabs = new QTabWidget;
    tabs->setObjectName("resultTabs");
    observations_->setAccessibleName(tr("Observations"));
    values_->setAccessibleName(tr("Values"));
    tabs->addTab(observations_, tr("Observations"));
    tabs->addTab(values_, tr("Values"));
    side().addWidget(scrolling(advice), 1);
    side().addWidget(tabs, 2);
    side().addWidget(inRow({remove_, live_, export_}));
    stage().addWidget(video_);
    video_->setMarks([this](QPainter& painter, const auto& toView) { paintChosen(painter, toView); });
    connect(observations_, &QTreeWidget::currentItemChanged, this, &RigResultPage::showChosen);
}

void RigResultPage::showEvent(QShowEvent* event) {
    RigPage::showEvent(event);
    // A solve that was cancelled is tried again.
    QMetaObject::invokeMethod(this, [this] { work().solve(this); }, Qt::QueuedConnection);
}

int RigResultPage::chosenObservation() const {
    const QTreeWidgetItem* item = observations_->currentItem();
    const int index = item == nullptr ? -1 : item->data(0, Qt::UserRole).toInt();
    return index < std::ssize(work().session().observations) ? index : -1;
}

void RigResultPage::fillObservations() {
    const std::vector<RigObservation>& all = work().session().observations;
    const std::optional<RigCalibration>& result = work().result();
    std::vector<int> order(all.size());
    std::iota(order.begin(), order.end(), 0);
    if (result) {
        std::ranges::stable_sort(order, std::greater(),
                                 [&](int i) { return result->checks[i].leftOutPx.value_or(1e99); });
    }
    const QSignalBlocker silence(observations_);
    const std::array icons{theme::icon(theme::Symbol::Done), theme::icon(theme::Symbol::Failed)};
    observations_->clear();
    for (const int i : order) {
        const RigObservation& seen = all[i];
        auto* item = new QTreeWidgetItem(observations_,
                                         {QString::fromStdString(seen.point.name),
                                          seen.sighting() ? tr("Cross hair") : tr("Frame %1").arg(seen.frame + 1)});
        item->setData(0, Qt::UserRole, i);
        if (result) {
            const RigCheck& check = result->checks[i];
            const auto pixels = [](double miss) { return tr("%L1 px").arg(miss, 0, 'f', 2); };
            item->setIcon(0, icons[check.misfit() ? 1 : 0]);
            item->setText(2, check.expected ? pixels((*check.expected - seen.pixel).norm()) : tr("out of view"));
            item->setText(3, check.leftOutPx ? pixels(*check.leftOutPx) : tr("does not fit"));
        }
    }
}

void RigResultPage::showChosen() {
    const RigSession& session = work().session();
    const int index = chosenObservation();
    const bool connected = work().feed().rig() != nullptr;
    const RigObservation* seen = index < 0 ? nullptr : &session.observations[index];
    if (seen != nullptr) {
        video_->showFrozen(seen->sighting() ? FrozenFrame{seen->reading, {}} : session.frames.at(seen->frame));
    } else if (connected || session.frames.empty()) {
        video_->showLive();
    } else {
        video_->showFrozen(session.frames.front());
    }
    video_->setLoupe(true, seen != nullptr ? std::optional(seen->pixel) : std::nullopt);
    remove_->setEnabled(seen != nullptr);
    live_->setEnabled(seen != nullptr && connected);
}

void RigResultPage::paintChosen(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toView) const {
    const int index = chosenObservation();
    if (index < 0) {
        // Where there is no model, these are the whole overlay.
        for (const Fixpoint& point : work().session().fixpoints) {
            if (const std::optional<Vec2d> pixel = video_->overlayPixel(point.position)) {
                paintFixpointMark(painter, toView(*pixel), QString::fromStdString(point.name), theme::text);
            }
        }
        return;
    }
    const RigObservation& seen = work().session().observations[index];
    if (const std::optional<Vec2d> expected = video_->overlayPixel(seen.point.position)) {
        painter.setPen(QPen(theme::warning, 1.5));
        painter.drawLine(toView(seen.pixel), toView(*expected));
        paintFixpointMark(painter, toView(*expected), {}, theme::text);
    }
    paintFixpointMark(painter, toView(seen.pixel), QString::fromStdString(seen.point.name), theme::warning, true);
}

void RigResultPage::refresh() {
    const std::optional<RigCalibration>& result = work().result();
    values_->clear();
    if (result) {
        verdict_->setVerdict(result->verdict);
        for (const auto& [name, value] : describeRig(*result)) {
            values_->addTopLevelItem(new QTreeWidgetItem({name, value}));
        }
    } else if (work().refusal()) {
        verdict_->setProblem(*work().refusal());
    } else {
        verdict_->clear();
    }
    export_->setEnabled(result.has_value());
    fillObservations();
    video_->showEdgesFor(work().finishedCamera());
    showChosen();
}

} // namespace penumbra
