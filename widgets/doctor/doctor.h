#pragma once

#include "render/show/show_check.h"

#include <QCoreApplication>

namespace penumbra {

/// What this computer offers Penumbra, with a remedy for what it lacks. The command and the window both show it.
class Doctor {
    Q_DECLARE_TR_FUNCTIONS(Doctor)

public:
    struct Finding {
        const char* key; ///< for scripts
        ShowFinding::Grade grade;
        QString subject;
        QString text;
        QString remedy{};
    };
    using Findings = std::vector<Finding>;

    /// On the application's own thread, if there are windows at all.
    static Findings screens();

    /// All the rest, on a thread without an OpenGL context. No port or camera is opened.
    static Findings examine(const QStringList& serialPorts);

    static ShowFinding::Grade worstOf(const Findings& findings);
    static QString verdict(const Findings& findings);

    /// As the command prints them.
    static QString table(const Findings& findings);
};

} // namespace penumbra
