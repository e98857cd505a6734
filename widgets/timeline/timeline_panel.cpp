#include "widgets/timeline/timeline_panel.h"

#include "widgets/forms/number_box.h"
#include "widgets/timeline/clip_chooser.h"
#include "widgets/timeline/track_view.h"
#include "widgets/window/commands.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

#include <cmath>

namespace penumbra {

TimelinePanel::TimelinePanel(Document& document, LiveLoop& live, QWidget* parent)
    : QWidget(parent), keys_(new KeyCommands(document, live, this)), tracks_(new TrackView(*keys_)), bar_(new QToolBar),
      time_(new NumberBox({0, 86'400, 0.1, 2, tr(" s")})), easing_(new QComboBox) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar_);
    column->addWidget(tracks_);
    setFocusProxy(tracks_);

    time_->setObjectName("playhead");
    time_->setAccessibleName(tr("Playhead"));
    time_->setToolTip(tr("The time of the playhead"));
    time_->setFixedWidth(fontMetrics().horizontalAdvance("00000.00 s") + 12);
    connect(time_, &NumberBox::valueChanged, keys_, &KeyCommands::goTo);
    bar_->addWidget(time_);
    addKeyCommands();
    addMotionCommands();
    addZoomCommands();
    addKeyboardMoves();
    for (QToolButton* button : bar_->findChildren<QToolButton*>()) {
        button->setFocusPolicy(Qt::TabFocus);
    }
    connect(keys_, &KeyCommands::changed, this, &TimelinePanel::showState);
}

QAction* TimelinePanel::addCommand(const char* name, const QString& text, const QKeySequence& shortcut,
                                   const std::function<void()>& run) {
    QAction* action = command(this, name, text, shortcut, run);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(tr("%1 (%2)").arg(text, shortcut.toString(QKeySequence::NativeText)));
    tracks_->addAction(action);
    return action;
}

void TimelinePanel::addKeyCommands() {
    QAction* back =
        addCommand("previousKey", tr("Previous Key"), Qt::CTRL | Qt::Key_Left, [this] { keys_->goToKey(-1); });
    QAction* on = addCommand("nextKey", tr("Next Key"), Qt::CTRL | Qt::Key_Right, [this] { keys_->goToKey(1); });
    back->setIconText("‹ ◆");
    on->setIconText("◆ ›");
    QAction* add = addCommand("addKeyHere", tr("Add a Key"), Qt::Key_K, [this] { keys_->add(); });
    QAction* remove = addCommand("removeKeyHere", tr("Remove the Key"), Qt::Key_Delete, [this] { keys_->remove(); });
    add->setIconText("+ ◆");
    remove->setIconText("− ◆");
    loop_ = addCommand("loopKeys", tr("Loop the Keys"), Qt::Key_L, [this] {
        keys_->edit(loop_->text(), [](VirtualObject& object) { object.animation.loop = !object.animation.loop; });
    });
    loop_->setIconText(tr("Loop"));
    loop_->setCheckable(true);
    needingObject_ = {back, on, add, loop_};
    needingKey_ = {remove, addCommand("nextEasing", tr("Next Easing"), Qt::Key_E, [this] {
                       keys_->setEasing(static_cast<Easing>((easing_->currentIndex() + 1) % easing_->count()));
                   })};

    easing_->setObjectName("easingHere");
    easing_->setAccessibleName(tr("Easing"));
    easing_->setToolTip(tr("The pace from the key under the playhead to the next (E)"));
    easing_->setPlaceholderText(tr("Easing"));
    easing_->addItems(MotionLane::easingNames());
    connect(easing_, &QComboBox::activated, this, [this](int index) { keys_->setEasing(static_cast<Easing>(index)); });
    auto* menu = new QMenu(this);
    menu->addActions({add, remove});
    menu->addSeparator();
    for (int index = 0; index < easing_->count(); ++index) {
        needingKey_ << menu->addAction(easing_->itemText(index),
                                       [this, index] { keys_->setEasing(static_cast<Easing>(index)); });
    }
    tracks_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tracks_, &QWidget::customContextMenuRequested, menu,
            [this, menu](const QPoint& at) { menu->popup(tracks_->mapToGlobal(at)); });
    bar_->addActions({back, on});
    bar_->addSeparator();
    bar_->addActions({add, remove});
    bar_->addWidget(easing_);
    bar_->addAction(loop_);
    bar_->addSeparator();
}

void TimelinePanel::addKeyboardMoves() {
    for (const auto& [key, way] : {std::pair(Qt::Key_Left, -1), std::pair(Qt::Key_Right, 1)}) {
        const auto stepped = [this, sign = way](double perSecond) {
            return (std::round(keys_->playhead() * perSecond) + sign) / perSecond;
        };
        addCommand("stepPlayhead", tr("Step"), key, [this, stepped] { keys_->goTo(stepped(10)); });
        addCommand("nudgePlayhead", tr("Nudge"), Qt::SHIFT | key, [this, stepped] { keys_->goTo(stepped(100)); });
        needingKey_ << addCommand("stepKey", tr("Move the Key"), Qt::ALT | key, [this, stepped] {
            keys_->document().endGesture();
            keys_->move(stepped(10));
        });
    }
    for (const auto& [key, way] : {std::pair(Qt::Key_Up, -1), std::pair(Qt::Key_Down, 1)}) {
        addCommand("stepTrack", tr("Choose a Track"), key, [this, sign = way] {
            const TrackSheet sheet = tracks_->sheet();
            if (const int last = static_cast<int>(sheet.tracks.size()) - 1; last >= 0) {
                keys_->document().select(
                    selectionOfAnimated(keys_->document().project(), std::clamp(sheet.selected + sign, 0, last)));
            }
        });
    }
}

void TimelinePanel::addMotionCommands() {
    auto* menu = new QMenu(tr("Motions"), this);
    for (const auto kind :
         {MotionLane::Kind::Spin, MotionLane::Kind::Orbit, MotionLane::Kind::Bob, MotionLane::Kind::Pulse}) {
        QAction* action = command(this, "motion", MotionLane::nameOf(kind), {}, [this, kind] {
            keys_->edit(tr("Change %1").arg(MotionLane::nameOf(kind)), [kind](VirtualObject& object) {
                setMotion(object.animation, kind, !hasMotion(object.animation, kind));
            });
        });
        action->setObjectName(QString("motion.%1").arg(motions_.size()));
        action->setCheckable(true);
        action->setData(static_cast<int>(kind));
        motions_ << action;
    }
    menu->addActions(motions_);
    bar_->addAction(menu->menuAction());
    qobject_cast<QToolButton*>(bar_->widgetForAction(menu->menuAction()))->setPopupMode(QToolButton::InstantPopup);
    needingObject_ << menu->menuAction();
    auto* clip = new ClipChooser(keys_->document());
    clip->setObjectName("clipHere");
    bar_->addWidget(clip);
    bar_->addSeparator();
}

void TimelinePanel::addZoomCommands() {
    QAction* out =
        addCommand("zoomTimeOut", tr("Zoom Out"), Qt::Key_Minus, [this] { tracks_->zoom(1 / 1.5, keys_->playhead()); });
    QAction* in =
        addCommand("zoomTimeIn", tr("Zoom In"), Qt::Key_Plus, [this] { tracks_->zoom(1.5, keys_->playhead()); });
    out->setIconText("−");
    in->setIconText("+");
    bar_->addActions({out, in, addCommand("fitTime", tr("Fit"), Qt::Key_F, [this] { tracks_->fit(); })});
}

void TimelinePanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showState();
}

void TimelinePanel::showState() {
    if (!isVisible()) {
        return;
    }
    const Animation* animation = keys_->animation();
    const Keyframe* key = keys_->current();
    for (QAction* action : std::as_const(needingObject_)) {
        action->setEnabled(animation != nullptr);
    }
    for (QAction* action : std::as_const(needingKey_)) {
        action->setEnabled(key != nullptr);
    }
    for (QAction* action : std::as_const(motions_)) {
        action->setChecked(animation != nullptr &&
                           hasMotion(*animation, static_cast<MotionLane::Kind>(action->data().toInt())));
    }
    loop_->setChecked(animation != nullptr && animation->loop);
    easing_->setEnabled(key != nullptr);
    easing_->setCurrentIndex(key != nullptr ? static_cast<int>(key->easing) : -1);
    if (!time_->hasFocus() || !keys_->playing()) {
        time_->display(keys_->playhead());
    }
}

} // namespace penumbra
