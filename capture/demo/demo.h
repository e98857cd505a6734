#pragma once

#include "core/error.h"
#include "core/progress.h"

namespace penumbra {

/// Generates the demo's site, sculpture, probe and scene file in a folder, unless they are there already.
/// Returns the scene file. Throws InputError and Cancelled.
Path prepareDemo(const Path& folder, const Progress& progress = {});

/// Where the demo is kept, in the user's cache.
Path demoFolder();

} // namespace penumbra
