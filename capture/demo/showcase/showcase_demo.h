#pragma once

#include "core/error.h"
#include "core/progress.h"

namespace penumbra {

/// Generates a showcase in which the foot of a real amphora is completed by a virtual one, unless it is there already.
/// Returns the scene file. Throws InputError and Cancelled.
Path prepareShowcaseDemo(const Path& folder, const Progress& progress = {});

Path showcaseDemoFolder();

} // namespace penumbra
