#include "widgets/wizards/planes/plane_place_page.h"

#include "widgets/inspectors/plane_page.h"
#include "widgets/stage/stage_panel.h"
#include "widgets/stage/stage_view.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QPushButton>
#include <QTreeWidget>

namespace penumbra {
namespace {

/// Lies over the stage, and lets the mouse through.
class MissedDots : public QWidget {
public:
    MissedDots(const PlaneDraft& draft, StageView& view) : draft_(draft), view_(view) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* layout = new QVBoxLayout(&view);
        layout->setContentsMargins({});
        layout->addWidget(this);
        connect(&draft, &PlaneDraft::changed, this, [this] { update(); });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Vantage vantage = view_.frame().view.vantage();
        QPolygonF dots;
        for (const ShadowSpot& spot : draft_.cover().missed) {
            const Vec3d point = spot.point.cast<double>();
            const std::optional<Vec2d> pixel = vantage.pixelOf(point);
            if (pixel && vantage.towards(point).dot(spot.normal.cast<double>()) < 0.1) {
                dots << toPoint(*pixel);
            }
        }
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(theme::backdrop, 6, Qt::SolidLine, Qt::RoundCap));
        painter.drawPoints(dots);
        painter.setPen(QPen(theme::failure, 4, Qt::SolidLine, Qt::RoundCap));
        painter.drawPoints(dots);
    }

private:
    const PlaneDraft& draft_;
    const StageView& view_;
};

} // namespace

PlanePlacePage::PlanePlacePage(PlaneDraft& draft) : draft_(draft), list_(new QTreeWidget), verdict_(new VerdictBox) {
    setTitle(tr("Place the planes"));
    setSubTitle(tr("Objects without an animation cast their shadows only on real surfaces that lie on a plane. "
                   "Cover those that the camera will see."));
    Document& document = draft.document();
    list_->setObjectName("planeList");
    list_->setAccessibleName(tr("Shadowing planes"));
    list_->setHeaderLabels({tr("Plane"), tr("Size"), tr("Catches")});
    list_->setRootIsDecorated(false);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    auto* values = new Form(document);
    PlanePage::fill(*values);
    buttons_ = makeButtons();

    auto* side = new QWidget;
    side->setFixedWidth(400);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(list_, 1);
    column->addWidget(buttons_);
    column->addWidget(values);
    column->addWidget(verdict_);
    auto* row = new QHBoxLayout(this);
    row->addWidget(side);
    row->addWidget(makeStage(), 1);

    connect(list_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        draft_.document().select({Part::Plane, list_->indexOfTopLevelItem(item)});
    });
    connect(&draft, &PlaneDraft::changed, this, &PlanePlacePage::refresh);
    connect(&document, &Document::selectionChanged, this, &PlanePlacePage::refresh);
    connect(&document, &Document::selectionChanged, values, &Form::refresh);
    refresh();
}

QWidget* PlanePlacePage::makeButtons() {
    const auto button = [this](const char* name, const QString& text, const QString& hint, const auto& action) {
        auto* made = new QPushButton(text);
        made->setObjectName(name);
        made->setToolTip(hint);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, action);
        return made;
    };
    QUndoStack* history = &draft_.document().history();
    QPushButton* undo =
        button("undoPlanes", tr("&Undo"), tr("Take back the last change"), [history] { history->undo(); });
    undo->setEnabled(false);
    connect(history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    QAction* undoKey = history->createUndoAction(this);
    undoKey->setShortcuts(QKeySequence::Undo);
    QAction* redoKey = history->createRedoAction(this);
    redoKey->setShortcuts(QKeySequence::Redo);
    addActions({undoKey, redoKey});
    remove_ =
        button("removePlane", tr("&Remove"), tr("Remove the selected plane"), [this] { draft_.removeSelected(); });
    return inRow({button("proposePlanes", tr("&Propose"), tr("Replace the planes by one on each flat part of the site"),
                         [this] { draft_.propose(); }),
                  button("addPlane", tr("&Add"), tr("Add a plane where most of the shadows are missed"),
                         [this] { draft_.add(); }),
                  remove_, undo});
}

QWidget* PlanePlacePage::makeStage() {
    auto* stage = new StagePanel(*new LiveThings(draft_.document(), nullptr, &draft_));
    new MissedDots(draft_, stage->view());
    return stage;
}

void PlanePlacePage::refresh() {
    const QSignalBlocker quiet(list_);
    const std::vector<ShadowPlane> planes = draft_.planes();
    const std::vector<double>& caught = draft_.cover().caughtShares;
    while (list_->topLevelItemCount() > std::ssize(planes)) {
        delete list_->takeTopLevelItem(list_->topLevelItemCount() - 1);
    }
    for (int i = 0; i < std::ssize(planes); ++i) {
        QTreeWidgetItem* item = i < list_->topLevelItemCount() ? list_->topLevelItem(i) : new QTreeWidgetItem(list_);
        const Vec3d& size = planes[i].placement.scale;
        item->setText(0, PlaneDraft::nameOf(planes[i], i));
        item->setText(1, tr("%L1 × %L2 m").arg(size.x(), 0, 'f', 1).arg(size.y(), 0, 'f', 1));
        item->setText(2, i < std::ssize(caught) ? tr("%L1%").arg(100 * caught[i], 0, 'f', 1) : QString());
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    }
    list_->setCurrentItem(list_->topLevelItem(draft_.document().selection().index));
    buttons_->setEnabled(draft_.workshop() != nullptr);
    remove_->setEnabled(list_->currentItem() != nullptr);
    if (const std::optional<Problem>& problem = draft_.problem()) {
        verdict_->setProblem(*problem);
    } else if (draft_.workshop() != nullptr) {
        verdict_->setVerdict(verdictOn(draft_.cover()));
    }
    Q_EMIT completeChanged();
}

bool PlanePlacePage::isComplete() const {
    return std::ranges::any_of(draft_.cover().caughtShares, [](double share) { return share > 0; });
}

} // namespace penumbra
