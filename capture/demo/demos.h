#pragma once

#include "core/error.h"
#include "core/progress.h"

namespace penumbra {

/// One of the demos that the program makes by itself.
struct Demo {
    const char* key; ///< on the command line
    QString title;   ///< translated
    Path folder;     ///< in the user's cache
    Path (*prepare)(const Path& folder, const Progress& progress);

    /// Generates it unless it is there, and returns its scene file. Throws InputError and Cancelled.
    [[nodiscard]] Path scene(const Progress& progress) const { return prepare(folder, progress); }
};

/// The first is the default.
std::vector<Demo> demos();

} // namespace penumbra
