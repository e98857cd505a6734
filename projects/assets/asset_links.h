#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// Each of the project's files once, the models and the probe first.
std::vector<Path> assetsOf(Project project);

/// Makes all that refers to one file refer to another.
void replaceAsset(Project& project, const Path& old, const Path& replacement);

/// Replaces a missing file, and every other missing one that has made the same move or lies beside the one found.
/// Returns how many files were replaced.
int relinkAssets(Project& project, const Path& missing, const Path& found);

/// Copies a file into a project's folder as a save would, a model with its side files, and returns the copy's path.
/// Throws InputError and Cancelled.
Path copyIntoProject(const Path& file, const Path& folder, const Progress& progress = {});

} // namespace penumbra
