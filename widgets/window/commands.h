#pragma once

#include <QAction>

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

} // namespace penumbra
