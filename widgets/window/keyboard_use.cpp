#include "widgets/window/keyboard_use.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QWidget>

namespace penumbra {

KeyboardUse::KeyboardUse(QWidget& window) : QObject(&window), window_(window) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyboardUse::tabbedTo(const QWidget& widget) {
    const auto* use = widget.window()->findChild<KeyboardUse*>(QString(), Qt::FindDirectChildrenOnly);
    return widget.hasFocus() && use != nullptr && use->tabbing_;
}

bool KeyboardUse::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress) {
        tabbing_ = false;
    }
    if ((type != QEvent::KeyPress && type != QEvent::ShortcutOverride) || !watched->isWidgetType() ||
        static_cast<QWidget*>(watched)->window() != &window_) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    tabbing_ = tabbing_ || key == Qt::Key_Tab || key == Qt::Key_Backtab;
    if (tabbing_ && type == QEvent::ShortcutOverride && key == Qt::Key_Space &&
        (watched->inherits("QAbstractButton") || watched->inherits("QComboBox") || watched->inherits("QTreeView"))) {
        event->accept();
        return true;
    }
    return false;
}

} // namespace penumbra
