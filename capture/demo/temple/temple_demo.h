#pragma once

#include "core/error.h"
#include "core/progress.h"

namespace penumbra {

/// Generates a lost temple on its square under passing clouds, shadowed through planes, with a lantern that circles
/// it. Returns the scene file. Throws InputError and Cancelled.
Path prepareTempleDemo(const Path& folder, const Progress& progress = {});

/// Where it is kept, in the user's cache.
Path templeDemoFolder();

} // namespace penumbra
