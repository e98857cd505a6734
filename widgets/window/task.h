#pragma once

#include "core/progress.h"

#include <QCoreApplication>

class QWidget;

namespace penumbra {

class LiveLoop;

/// Slow work that the user waits for.
class Task {
    Q_DECLARE_TR_FUNCTIONS(Task)

public:
    /// Runs `work` on another thread while the window stays alive but takes no input. Unless it is quick, a dialog
    /// shows its progress and can cancel it. A failure is shown. Returns whether the work was completed.
    static bool run(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& work);

    /// As `run`, with the live loop at rest, for work that needs the whole machine.
    static bool runAlone(QWidget* parent, LiveLoop& live, const QString& title,
                         const std::function<void(const Progress&)>& work);
};

} // namespace penumbra
