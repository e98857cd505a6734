#pragma once

#include "core/error.h"

class QScreen;

namespace penumbra {

/// What belongs to this computer rather than to a project. It is remembered for the user.
struct ShowSettings {
    QString screen;       ///< its name, or its number from 1; empty to choose by itself
    bool console = false; ///< whether the console opens with one screen too
    Path folder;          ///< for screenshots and recordings

    static ShowSettings load();

    // One by one, since the others may hold what a command line gave for one run.
    void saveScreen() const;
    void saveConsole() const;
    void saveFolder() const;

    /// Null if there is no such screen, or none is named.
    [[nodiscard]] QScreen* namedScreen() const;

    /// The named screen if it is there. Otherwise one beside the primary, since that is usually the presenter's own,
    /// and for choice the one where the workstation is.
    [[nodiscard]] QScreen* audienceScreen(QScreen* workstation) const;

    /// Null if there is only the audience's.
    static QScreen* presenterScreen(const QScreen* audience);
};

} // namespace penumbra
