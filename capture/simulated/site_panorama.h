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

/// Red, green, blue and a spare, each as the upper half of a float.
using PackedRadiance = std::array<std::uint16_t, 4>;

/// As SitePanorama, with all of the light's range.
struct RadiancePanorama {
    PanoramaGrid grid;
    Image<PackedRadiance> texels;
};

/// Finest where the camera's sweep looks.
PanoramaGrid panoramaGridFor(const Camera& camera);

/// Finest around where the head points when it reads 0.
PanoramaGrid panoramaGridAround(const Lens& lens, const Head& head);

/// Reads a model for the simulated rig to film. Throws InputError, also if it has no lamp.
Model readLitSite(const Path& file, Warnings& warnings);

/// Traces a site, finest where the camera's sweep looks, or reads the result of an earlier time from the user's cache.
/// Throws Cancelled.
SitePanorama panoramaOf(const Model& site, const Camera& camera, const Response& response, const Progress& progress);

/// As `panoramaOf`, finest around where the head points when it reads 0.
RadiancePanorama radiancePanoramaOf(const Model& site, const Lens& lens, const Head& head, const Progress& progress);

/// The folder in the user's cache for what this program generates. Anything in it may be deleted at any time.
Path cacheFolder();

} // namespace penumbra
