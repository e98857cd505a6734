#pragma once

#include <QCoreApplication>
#include <QMouseEvent>
#include <QWidget>

namespace penumbra::test {

/// The mouse on one widget, to a fraction of a pixel.
class Pointer {
public:
    explicit Pointer(QWidget& widget) : widget_(widget) {}

    void press(const QPointF& point, Qt::MouseButton button = Qt::LeftButton) {
        held_ = button;
        send(QEvent::MouseButtonPress, point, button);
    }
    void move(const QPointF& point) { send(QEvent::MouseMove, point, Qt::NoButton); }
    void release() { send(QEvent::MouseButtonRelease, at_, std::exchange(held_, Qt::NoButton)); }

    void click(const QPointF& point) {
        move(point);
        press(point);
        release();
    }

    /// It leaves the button down.
    void carry(const QPointF& from, const QPointF& to, Qt::MouseButton button = Qt::LeftButton) {
        press(from, button);
        move((from + to) / 2);
        move(to);
    }

    void drag(const QPointF& from, const QPointF& to, Qt::MouseButton button = Qt::LeftButton) {
        carry(from, to, button);
        release();
    }

    Qt::KeyboardModifiers modifiers;

private:
    void send(QEvent::Type type, const QPointF& point, Qt::MouseButton button) {
        at_ = point;
        QMouseEvent event(type, at_, widget_.mapToGlobal(at_), button, held_, modifiers);
        QCoreApplication::sendEvent(&widget_, &event);
    }

    QWidget& widget_;
    QPointF at_;
    Qt::MouseButton held_ = Qt::NoButton;
};

} // namespace penumbra::test
