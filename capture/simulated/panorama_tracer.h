#pragma once

#include "capture/simulated/panorama_grid.h"
#include "capture/simulated/site_irradiance.h"

namespace penumbra {

/// Receives each texel's radiance once, from any thread.
using TexelSink = std::function<void(int x, int y, const Rgb& radiance)>;

/// Traces what the light's eye sees, with smooth edges. Radiance is cut off at `ceiling` before it is averaged, so that
/// a lamp's edge is smooth in a picture that clips there. Throws Cancelled.
void tracePanorama(const SiteIrradiance& light, const PanoramaGrid& grid, float ceiling, const TexelSink& sink,
                   const Progress& progress = {});

/// As TexelSink, with the share of the texel in which no surface is seen.
using OpenTexelSink = std::function<void(int x, int y, const Rgb& radiance, float open)>;

/// A square of texels, whose side is a multiple of 8.
struct PanoramaTile {
    int left = 0;
    int top = 0;
    int side = 0;
};

/// As `tracePanorama`, for one tile, on this thread, and with the sun where it is told.
void traceTile(const SiteIrradiance& light, const Vec3& sunDirection, const PanoramaGrid& grid,
               const PanoramaTile& tile, const OpenTexelSink& sink);

/// A probe of a site without grain: a lat-long map, `width` by half of it. Throws Cancelled.
RgbImage traceSiteProbe(const Model& site, const Vec3& position, int width, const Progress& progress = {});

} // namespace penumbra
