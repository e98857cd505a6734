#pragma once

#include <QWidget>

#include <optional>

namespace penumbra {

/// One pixel the way that an arrow key points, with y down. Nothing for another key.
std::optional<QPointF> arrowWay(const QKeyEvent& key);

/// The left mouse button on a view, worked by keys. Ctrl with the arrows moves a cross, finely with Shift. Ctrl+Enter
/// clicks there, and Ctrl+Space holds the button for a drag, until either is pressed again.
/// The view gets ordinary mouse events, and owns this. Disabling it leaves the keys to the view.
class KeyPointer : public QWidget {
    Q_OBJECT

public:
    explicit KeyPointer(QWidget& view);

    [[nodiscard]] static QString hint();

Q_SIGNALS:
    /// The cross is at the view's edge, and would have gone so much further.
    void pushed(const QPointF& way);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void takeKey(const QKeyEvent& key);
    void moveBy(const QPointF& step);
    void hold(bool held, Qt::KeyboardModifiers modifiers = {});
    void putAway();
    void send(QEvent::Type type, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);

    QWidget& view_;
    std::optional<QPointF> place_;
    bool held_ = false;
};

} // namespace penumbra
