#include "widgets/stage/stage_panel.h"

#include "widgets/stage/stage_view.h"
#include "widgets/window/commands.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace penumbra {
namespace {

QMenu* addStageMenu(QToolBar& bar, const QString& title) {
    auto* button = new QToolButton;
    button->setText(title);
    button->setStyleSheet("padding-right: 12px");
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->setToolTipsVisible(true);
    bar.addWidget(button);
    return button->menu();
}

} // namespace

StagePanel::StagePanel(LiveThings& things, QWidget* parent)
    : QWidget(parent), things_(things), view_(new StageView), bar_(new QToolBar(tr("Stage tools"))) {
    setObjectName("stage");
    setFocusProxy(view_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar_);
    layout->addWidget(view_, 1);
    addTools(*bar_);
    addSnap(*bar_);
    addViews(*bar_);

    Document& document = things.document();
    connect(&things, &LiveThings::changed, this, &StagePanel::follow);
    connect(&things, &LiveThings::dragInterrupted, view_, &StageView::abandonDrag);
    connect(&document, &Document::replaced, view_, &StageView::frameRigAndObjects);
    connect(view_, &StageView::dragged, &things, &LiveThings::drag);
    connect(view_, &StageView::dragEnded, &things, &LiveThings::endDrag);
    connect(view_, &StageView::picked, &document, [&document](const StageThing& thing) {
        if (thing.part) {
            document.select(*thing.part);
        } else if (thing.light) {
            document.selectLight(thing.light);
        }
    });
}

void StagePanel::addTool(QAction* action) {
    bar_->addSeparator();
    bar_->addAction(action);
}

QAction* StagePanel::addCommand(const char* name, const QString& text, const QString& hint, const QKeySequence& key,
                                const std::function<void()>& run) {
    QAction* action = command(this, name, text, key, run);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(key.isEmpty() ? hint : tr("%1 (%2)").arg(hint, key.toString(QKeySequence::NativeText)));
    addAction(action);
    return action;
}

void StagePanel::addTools(QToolBar& bar) {
    auto* tools = new QActionGroup(this);
    const auto add = [&](const char* name, const QString& text, const QString& hint, Qt::Key key, GizmoTool tool) {
        QAction* action = tools->addAction(addCommand(name, text, hint, key, [this, tool] { view_->setTool(tool); }));
        action->setCheckable(true);
        action->setChecked(tool == GizmoTool::Move);
    };
    add("stageMove", tr("Move"), tr("Drag an arrow, a square or the object itself"), Qt::Key_W, GizmoTool::Move);
    add("stageTurn", tr("Turn"), tr("Drag a ring"), Qt::Key_E, GizmoTool::Turn);
    add("stageScale", tr("Scale"), tr("Drag a rod, or the middle for all axes"), Qt::Key_R, GizmoTool::Scale);
    bar.addActions(tools->actions());
    bar.addSeparator();
    drop_ = addCommand("stageDrop", tr("Drop"), tr("Rest the selection on the surface under it"), Qt::Key_D,
                       [this] { view_->dropSelection(); });
    bar.addAction(drop_);
}

void StagePanel::addSnap(QToolBar& bar) {
    QMenu* menu = addStageMenu(bar, tr("Snap"));
    auto* choices = new QActionGroup(this);
    const auto add = [&](const char* name, const QString& text, bool on, const SnapSteps& steps) {
        QAction* action =
            choices->addAction(command(this, name, text, {}, [this, on, steps] { view_->setSnap(on, steps); }));
        action->setCheckable(true);
        action->setChecked(!on);
    };
    add("stageSnapOff", tr("Only While Ctrl Is Held"), false, {0.1, 15, 0.1});
    add("stageSnapFine", tr("1 cm, 1°, 1%"), true, {0.01, 1, 0.01});
    add("stageSnapMedium", tr("10 cm, 15°, 10%"), true, {0.1, 15, 0.1});
    add("stageSnapCoarse", tr("50 cm, 45°, 50%"), true, {0.5, 45, 0.5});
    menu->addActions(choices->actions());
}

void StagePanel::addViews(QToolBar& bar) {
    QMenu* menu = addStageMenu(bar, tr("Look"));
    const auto side = [&](const char* name, const QString& text, Qt::Key key, const PanTilt& aim, bool parallel) {
        menu->addAction(addCommand(name, text, text, key, [this, aim, parallel] { view_->lookAlong(aim, parallel); }));
    };
    const auto pick = [&](const char* name, const QString& text, const QKeySequence& key, int step) {
        menu->addAction(addCommand(name, text, text, key, [this, step] { view_->pickNext(step); }));
    };
    menu->addAction(addCommand("stageFrame", tr("At the Selection"), tr("Fill the view with it"), Qt::Key_F,
                               [this] { view_->frameSelection(); }));
    menu->addAction(
        addCommand("stageAll", tr("At Everything"), tr("The whole site"), Qt::Key_A, [this] { view_->frameAll(); }));
    menu->addSeparator();
    side("stageTop", tr("From the Top"), Qt::Key_7, {0, -90}, true);
    side("stageFront", tr("From the Front (South)"), Qt::Key_1, {0, 0}, true);
    side("stageSide", tr("From the Side (East)"), Qt::Key_3, {-90, 0}, true);
    side("stagePerspective", tr("In Perspective"), Qt::Key_5, OrbitView().aim, false);
    menu->addSeparator();
    QAction* through = addCommand("stageThrough", tr("Through the Real Parts"), tr("Make all of them translucent"),
                                  Qt::Key_X, [this] { view_->setSeesThrough(!view_->frame().seesThrough); });
    through->setCheckable(true);
    lights_ = addCommand("stageLights", tr("With the Lights"), tr("Amber ones have shadow maps"), Qt::Key_L,
                         [this] { follow(); });
    lights_->setCheckable(true);
    lights_->setChecked(true);
    menu->addActions({through, lights_});
    menu->addSeparator();
    pick("stageNext", tr("Select the Next"), Qt::Key_N, 1);
    pick("stagePrevious", tr("Select the Previous"), Qt::SHIFT | Qt::Key_N, -1);
}

void StagePanel::showEvent(QShowEvent* /*event*/) {
    follow();
}

void StagePanel::follow() {
    if (!isVisible()) {
        return;
    }
    StageThings shown = things_.things();
    if (!lights_->isChecked()) {
        std::erase_if(shown, [](const StageThing& thing) { return thing.light.has_value(); });
    }
    const Selection& selection = things_.document().selection();
    const StageThing* selected = thingFor(shown, selection);
    drop_->setEnabled(selected != nullptr && selected->model != nullptr);
    view_->setThings(std::move(shown));
    view_->select(selection);
}

} // namespace penumbra
