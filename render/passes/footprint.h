#pragma once

#include "render/passes/canvas.h"
#include "render/passes/occluder.h"

namespace penumbra {

/// Where on a canvas an object changes the real surfaces.
struct Footprint {
    std::vector<Polygon> shadows; ///< for each light
    Polygon field;
    Rect bounds;

    Footprint(const Occluder& occluder, const GpuSiteLight& light, const Canvas& canvas, int softStep);
};

/// The metres between receivers that are `step` pixels apart, at an object's distance.
float receiverSpacing(const Occluder& occluder, const Canvas& canvas, int step);

} // namespace penumbra
