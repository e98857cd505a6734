#pragma once

#include "core/error.h"
#include "core/progress.h"

namespace penumbra {

/// As `prepareDemo`, for a courtyard under sun and passing cloud. Its probe is from hours before its video.
Path prepareOutdoorDemo(const Path& folder, const Progress& progress = {});

/// Where it is kept, in the user's cache.
Path outdoorDemoFolder();

} // namespace penumbra
