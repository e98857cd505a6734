#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// A scene that the program makes by itself.
struct Demo {
    const char* key;       ///< on the command line
    QString title;         ///< translated
    Path folder;           ///< in the user's cache
    const char* sceneName; ///< of its file there
    int edition;           ///< raised when the demo changes, so that copies in users' caches are made again

    /// Writes the assets into a folder. Throws InputError and Cancelled.
    Project (*build)(const Path& folder, const Progress& progress);

    /// Generates it unless it is there, whole and in the present language, and returns its scene file.
    /// Throws InputError and Cancelled.
    [[nodiscard]] Path scene(const Progress& progress = {}) const;
};

} // namespace penumbra
