#pragma once

#include "capture/simulated/panorama_grid.h"
#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// All that a pan-tilt camera can see from its place, coded by its response.
struct SitePanorama {
    PanoramaGrid grid;
    Rgba8Image texels;
};

/// Traces a site, finest where the camera's sweep looks, or reads the result of an earlier time from the user's cache.
/// Throws Cancelled.
SitePanorama panoramaOf(const Model& site, const Camera& camera, const Response& response, const Progress& progress);

/// The folder in the user's cache for what this program generates. Anything in it may be deleted at any time.
Path cacheFolder();

} // namespace penumbra
