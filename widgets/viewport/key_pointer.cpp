#include "widgets/viewport/key_pointer.h"

#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace penumbra {

std::optional<QPointF> arrowWay(const QKeyEvent& key) {
    const auto along = [&](int less, int more) { return key.key() == less ? -1.0 : key.key() == more ? 1.0 : 0.0; };
    const QPointF way(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down));
    return way.isNull() ? std::nullopt : std::optional(way);
}

KeyPointer::Act KeyPointer::actOf(const QKeyEvent& key) {
    if (!key.modifiers().testFlag(Qt::ControlModifier)) {
        return Act::None;
    }
    return arrowWay(key)                                               ? Act::Move
           : key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter ? Act::Click
                                                                       : Act::None;
}

QString KeyPointer::hint() {
    return tr("Ctrl with the arrows moves a cross, and Ctrl+Enter clicks there.");
}

KeyPointer::Act KeyPointer::take(const QKeyEvent& key, const QRectF& area) {
    const Act act = actOf(key);
    if (act == Act::Move) {
        modifiers_ = key.modifiers();
        const double stepPx = modifiers_.testFlag(Qt::ShiftModifier) ? 1 : 16;
        const QPointF moved = place_.value_or(area.center()) + stepPx * *arrowWay(key);
        place_ =
            QPointF(std::clamp(moved.x(), area.left(), area.right()), std::clamp(moved.y(), area.top(), area.bottom()));
    }
    return place_ ? act : Act::None;
}

void KeyPointer::paint(QPainter& painter) const {
    if (!place_) {
        return;
    }
    for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::white, 1)}) {
        painter.setPen(pen);
        for (const QPointF& arm : {QPointF(12, 0), QPointF(0, 12)}) {
            painter.drawLine(*place_ - arm, *place_ + arm);
        }
    }
}

} // namespace penumbra
