#pragma once

#include <QCoreApplication>
#include <QRectF>

#include <optional>

class QKeyEvent;
class QPainter;

namespace penumbra {

/// One pixel the way that an arrow key points, with y down. Nothing for another key.
std::optional<QPointF> arrowWay(const QKeyEvent& key);

/// Stands in for the mouse: Ctrl with the arrows moves a cross, finely with Shift, and Ctrl+Enter clicks there.
class KeyPointer {
    Q_DECLARE_TR_FUNCTIONS(KeyPointer)

public:
    enum class Act { None, Move, Click };

    [[nodiscard]] static Act actOf(const QKeyEvent& key);
    [[nodiscard]] static QString hint();

    /// The cross starts in the middle of `area`, and stays within it. Without a cross there is no click.
    Act take(const QKeyEvent& key, const QRectF& area);
    void hide() { place_.reset(); }

    /// After a move or a click.
    [[nodiscard]] QPointF place() const { return place_.value(); }

    /// Those of the last move, so that a click does what was shown.
    [[nodiscard]] Qt::KeyboardModifiers modifiers() const { return modifiers_; }

    void paint(QPainter& painter) const;

private:
    std::optional<QPointF> place_;
    Qt::KeyboardModifiers modifiers_;
};

} // namespace penumbra
