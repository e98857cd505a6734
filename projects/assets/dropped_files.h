#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// Files that were handed over together, sorted by what they can be in a project.
struct DroppedFiles {
    Path project; ///< a project's folder or manifest, or a scene file; the rest is then empty
    std::vector<Path> models;
    Path probe;
    Video footage; ///< one file, or several pictures as a sequence in the order of their names
};

/// A folder that is no project stands for the files in it. A model's own textures and buffers are passed over.
/// Throws InputError for what is of no use or ambiguous, and Cancelled.
DroppedFiles sortDroppedFiles(const std::vector<Path>& paths, const Progress& progress = {});

} // namespace penumbra
