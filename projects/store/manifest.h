#pragma once

#include "projects/project.h"

namespace penumbra {

/// Raised whenever a class version is, so that an older program refuses the file before Boost misreads it.
inline constexpr int manifestFormat = 3;

/// Reads a manifest with its paths as stored. Throws InputError.
Project readManifest(const Path& file);

/// Replaces a manifest atomically. Throws InputError.
void writeManifest(const Path& file, Project project);

/// Throws InputError if a newer version wrote this file. A missing or damaged one passes.
void refuseNewerManifest(const Path& file);

} // namespace penumbra
