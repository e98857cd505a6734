#pragma once

#include "render/show/show_check.h"

#include <QCoreApplication>

namespace penumbra {

/// The check before a show, for the window and the command alike.
class Readiness {
    Q_DECLARE_TR_FUNCTIONS(Readiness)

public:
    /// The trial of the show, and the calibrations as the steps grade them, by topic. Throws Cancelled.
    static ShowFindings check(const Project& project, const Progress& progress = {});

    /// Adds how a showcase's outputs are, which only the windows' thread can tell. Without a display it says so.
    static void addOutputs(ShowFindings& findings, const Project& project);

    static QString title(ShowFinding::Topic topic);

    /// One sentence on all of them.
    static QString verdict(const ShowFindings& findings);
};

} // namespace penumbra
