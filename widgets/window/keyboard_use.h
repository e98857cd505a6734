#pragma once

#include <QObject>

class QWidget;

namespace penumbra {

/// Knows whether the user is going through a window with Tab. The control that has the focus then gets the space bar,
/// which after a click of the mouse plays and pauses.
class KeyboardUse : public QObject {
    Q_OBJECT

public:
    explicit KeyboardUse(QWidget& window);

    /// Whether a widget has the focus, and Tab has been pressed in its window since the last click.
    static bool tabbedTo(const QWidget& widget);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& window_;
    bool tabbing_ = false;
};

} // namespace penumbra
