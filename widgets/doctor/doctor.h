#pragma once

#include "widgets/doctor/findings.h"

#include <QCoreApplication>

namespace penumbra {

/// What this computer offers Penumbra, with a remedy for what it lacks. The command and the window both show it.
class Doctor {
    Q_DECLARE_TR_FUNCTIONS(Doctor)

public:
    /// On the application's own thread, if there are windows at all.
    static Findings screens();

    /// All the rest, on a thread without an OpenGL context. No port or camera is opened.
    static Findings examine(const QStringList& serialPorts);

    static QString verdict(const Findings& findings);
};

} // namespace penumbra
