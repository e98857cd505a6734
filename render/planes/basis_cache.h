#pragma once

#include "core/error.h"
#include "render/planes/dome_bake.h"

namespace penumbra {

/// Where bakes are kept, in the user's cache.
Path basisCacheFolder();

/// Reads a plane's basis images from the cache, where they are named by all that they depend on; or else bakes and
/// keeps them. A damaged file is baked again. Throws Cancelled.
DomeBasis cachedDomeBasis(const PlaneSubject& subject, const PlaneFrame& plane, const Progress& progress = {});

} // namespace penumbra
