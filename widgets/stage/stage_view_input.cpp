#include "widgets/stage/stage_view.h"

#include <QApplication>
#include <QMouseEvent>

namespace penumbra {

bool StageView::event(QEvent* event) {
    if (event->type() == QEvent::Show) {
        refresh();
    } else if (event->type() == QEvent::Leave) {
        hovered_.reset();
        hoveredName_.clear();
        update();
    } else if (event->type() == QEvent::ShortcutOverride && drag_) {
        // Undo or Delete in the middle of a drag would pull the thing from under it.
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void StageView::abandonDrag() {
    if (drag_) {
        drag_.reset();
        gesture_ = Gesture::None;
        update();
    }
}

void StageView::mousePressEvent(QMouseEvent* event) {
    if (gesture_ != Gesture::None) {
        return;
    }
    pointerPx_ = toPixel(event->position());
    travelled_ = false;
    gesture_ = event->button() == Qt::LeftButton ? Gesture::Orbit : Gesture::Pan;
    const StageThing* selected = selectedIn(wanted_);
    if (gesture_ == Gesture::Pan) {
        return;
    }
    const Vantage vantage = wanted_.view.vantage();
    const std::optional<GizmoHandle> handle = handleAt(handles(), pointerPx_);
    const std::optional<StageHit> hit = thingAt(wanted_.things, vantage, pointerPx_, cutAway());
    // The site fills the view, and a drag on it must go on orbiting.
    const bool onBody = hit && hit->thing == selected && selected->moves && tool_ == GizmoTool::Move &&
                        selected->look != StageThing::Look::Real;
    if (handle || onBody) {
        gesture_ = Gesture::Place;
        drag_.emplace(wanted_.things, *wanted_.selected, vantage, pointerPx_, handle, cutAway());
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        gesture_ = Gesture::Pan;
    }
}

void StageView::mouseMoveEvent(QMouseEvent* event) {
    const Vec2d pixel = toPixel(event->position());
    if (gesture_ == Gesture::None) {
        hover(pixel);
        return;
    }
    if (!travelled_ && (pixel - pointerPx_).norm() < QApplication::startDragDistance() / 2.0) {
        return;
    }
    travelled_ = true;
    const Vec2d step = pixel - std::exchange(pointerPx_, pixel);
    if (gesture_ == Gesture::Place) {
        framedReach_.reset();
        const bool snapping = snaps_ != event->modifiers().testFlag(Qt::ControlModifier);
        const PlacementChange change =
            drag_->moveTo(pixel, snapping ? steps_ : SnapSteps(), event->modifiers().testFlag(Qt::ShiftModifier));
        Q_EMIT dragged(Selection(drag_->part()), change);
        update();
    } else {
        changeView([&](OrbitView& view) { gesture_ == Gesture::Pan ? view.pan(step) : view.orbit(step); });
    }
}

void StageView::hover(const Vec2d& pixel) {
    const std::optional<GizmoHandle> handle = handleAt(handles(), pixel);
    const std::optional<StageHit> hit = thingAt(wanted_.things, wanted_.view.vantage(), pixel, cutAway());
    const QString name = hit && !handle ? hit->thing->name : QString();
    if (name != hoveredName_ || (handle && hovered_ ? !handle->sameAs(*hovered_) : handle || hovered_)) {
        update();
    }
    hovered_ = handle;
    hoveredName_ = name;
}

void StageView::mouseReleaseEvent(QMouseEvent* event) {
    const Gesture ended = std::exchange(gesture_, Gesture::None);
    drag_.reset();
    if (ended == Gesture::Place) {
        Q_EMIT dragEnded(true);
    }
    if (ended != Gesture::None && !travelled_ && event->button() == Qt::LeftButton) {
        const std::optional<StageHit> hit = thingAt(wanted_.things, wanted_.view.vantage(), pointerPx_, cutAway());
        // A handle that was taken and not moved must not give the selection away to the floor behind it.
        if (hit &&
            (!handleAt(handles(), pointerPx_) || (hit->thing->look != StageThing::Look::Real && !hit->thing->light))) {
            Q_EMIT picked(StageThing(*hit->thing));
        }
    }
    update();
}

void StageView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        frameSelection();
    }
}

void StageView::wheelEvent(QWheelEvent* event) {
    if (!drag_) {
        changeView([&](OrbitView& view) { view.zoom(toPixel(event->position()), event->angleDelta().y() / 120.0); });
    }
}

void StageView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const auto axis = [key](Qt::Key less, Qt::Key more) { return key == more ? 1.0 : key == less ? -1.0 : 0.0; };
    const Vec3d way(axis(Qt::Key_Left, Qt::Key_Right), axis(Qt::Key_Down, Qt::Key_Up),
                    axis(Qt::Key_PageDown, Qt::Key_PageUp));
    const double zoom = axis(Qt::Key_Minus, Qt::Key_Plus) + (key == Qt::Key_Equal ? 1 : 0);
    if (drag_) {
        if (key == Qt::Key_Escape) {
            abandonDrag();
            Q_EMIT dragEnded(false);
        }
    } else if (way.z() != 0 || (!way.isZero() && event->modifiers().testFlag(Qt::ControlModifier))) {
        // The page keys need no Ctrl, with which they are the window's.
        nudge(steps_.metres * way);
    } else if (!way.head<2>().isZero()) {
        const Vec2d step(-25 * way.x(), 25 * way.y());
        changeView([&](OrbitView& view) {
            event->modifiers().testFlag(Qt::ShiftModifier) ? view.pan(step) : view.orbit(step);
        });
    } else if (zoom != 0) {
        changeView([&](OrbitView& view) { view.zoom(view.sizePx / 2, zoom); });
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace penumbra
