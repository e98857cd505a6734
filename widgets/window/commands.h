#pragma once

#include <QAction>
#include <QRegularExpression>
#include <QWidget>

#include <functional>

namespace penumbra {

/// An action that `owner` keeps. `name` is its object name, which does not change with the language.
inline QAction* command(QObject* owner, const char* name, const QString& text, const QKeySequence& shortcut,
                        const std::function<void()>& run) {
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    QObject::connect(action, &QAction::triggered, owner, run);
    return action;
}

/// A text without the mark of its Alt key, which Japanese adds in brackets.
inline QString withoutAltKey(QString text) {
    static const QRegularExpression mark(R"(\(&.\)|&)");
    return text.remove(mark);
}

/// Runs the action of that name in the window that holds a widget, if there is one.
inline void triggerCommand(const QWidget& from, const char* name) {
    // A dock that floats is a window of its own, so the search goes on upward.
    for (const QWidget* above = &from; above != nullptr; above = above->parentWidget()) {
        if (auto* found = above->findChild<QAction*>(name)) {
            found->trigger();
            return;
        }
    }
}

} // namespace penumbra
