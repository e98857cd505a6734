#include "widgets/forms/key_pointer.h"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>

namespace penumbra {
namespace {

constexpr int crossArmPx = 10;
constexpr double crossStridePx = 16;

bool worksThePointer(const QKeyEvent& key) {
    return key.modifiers().testFlag(Qt::ControlModifier) &&
           (arrowWay(key) || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Space);
}

} // namespace

std::optional<QPointF> arrowWay(const QKeyEvent& key) {
    const auto along = [&](int less, int more) {
        return (key.key() == more ? 1.0 : 0.0) - (key.key() == less ? 1.0 : 0.0);
    };
    const QPointF way(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down));
    return way.isNull() ? std::nullopt : std::optional(way);
}

QString KeyPointer::hint() {
    return tr("Ctrl with the arrows moves a cross, and Ctrl+Enter clicks there.");
}

KeyPointer::KeyPointer(QWidget& view) : QWidget(&view), view_(view) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFixedSize(2 * crossArmPx + 1, 2 * crossArmPx + 1);
    hide();
    view.installEventFilter(this);
}

bool KeyPointer::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::ShortcutOverride) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (!isEnabled() || !worksThePointer(key)) {
            return false;
        }
        event->accept();
        if (type == QEvent::KeyPress) {
            takeKey(key);
        }
        return true;
    }
    if (type == QEvent::FocusOut || (type == QEvent::MouseButtonPress && event->spontaneous())) {
        putAway();
    }
    // A mouse that is brushed must not join in a drag by keys.
    return type == QEvent::MouseMove && event->spontaneous() && held_;
}

void KeyPointer::changeEvent(QEvent* event) {
    if (event->type() == QEvent::EnabledChange && !isEnabled()) {
        putAway();
    }
    QWidget::changeEvent(event);
}

void KeyPointer::takeKey(const QKeyEvent& key) {
    const Qt::KeyboardModifiers shift = key.modifiers() & Qt::ShiftModifier;
    // Nothing is clicked where no cross was seen.
    if (const std::optional<QPointF> way = arrowWay(key); way || isHidden()) {
        moveBy(way.value_or(QPointF()) * (shift ? 1 : crossStridePx));
    } else if (!key.isAutoRepeat()) {
        const bool wasHeld = held_;
        hold(true, shift);
        hold(!wasHeld && key.key() == Qt::Key_Space, shift);
    }
}

void KeyPointer::moveBy(const QPointF& step) {
    const QPointF wanted = place_.value_or(QRectF(view_.rect()).center()) + step;
    const QPointF reached(qBound(0.0, wanted.x(), view_.width() - 1.0), qBound(0.0, wanted.y(), view_.height() - 1.0));
    place_ = reached;
    if (reached != wanted) {
        Q_EMIT pushed(wanted - reached);
    }
    move(reached.toPoint() - QPoint(crossArmPx, crossArmPx));
    show();
    raise();
    send(QEvent::MouseMove, Qt::NoButton, {});
}

void KeyPointer::hold(bool held, Qt::KeyboardModifiers modifiers) {
    if (std::exchange(held_, held) != held) {
        update();
        send(held ? QEvent::MouseButtonPress : QEvent::MouseButtonRelease, Qt::LeftButton, modifiers);
    }
}

void KeyPointer::putAway() {
    hide();
    hold(false);
}

void KeyPointer::send(QEvent::Type type, Qt::MouseButton button, Qt::KeyboardModifiers modifiers) {
    QMouseEvent mouse(type, *place_, view_.mapToGlobal(*place_), button, held_ ? Qt::LeftButton : Qt::NoButton,
                      modifiers);
    QCoreApplication::sendEvent(&view_, &mouse);
}

void KeyPointer::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.translate(crossArmPx, crossArmPx);
    for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::white, 1)}) {
        painter.setPen(pen);
        painter.drawLine(-crossArmPx, 0, crossArmPx, 0);
        painter.drawLine(0, -crossArmPx, 0, crossArmPx);
        if (held_) {
            painter.drawRect(-5, -5, 10, 10);
        }
    }
}

} // namespace penumbra
