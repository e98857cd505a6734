#pragma once

#include "render/lighting/light_set.h"
#include "render/lighting/moments.h"
#include "render/lighting/placed_probe.h"
#include "render/lighting/stage.h"
#include "render/lighting/warped_grid.h"

namespace penumbra {

/// Nodes through the empty site at which its light is measured.
struct SiteGrid {
    WarpedGrid grid;
    std::vector<int> source; ///< for a node inside or behind a real surface, the node that stands in for it
};

SiteGrid makeSiteGrid(const Site& site, const Vec3& probePosition, const Stage& stage, const Progress& progress = {});

/// At each node, the radiance of the lights without shadow maps, with their gains. It is gathered by rays, so it
/// comes from where the real surfaces are and is blocked by them.
std::vector<RadianceFit> gatherAmbient(const SiteGrid& nodes, const Site& site, const PlacedProbe& probe,
                                       const LightSet& lights, const Progress& progress = {});

/// For each light with shadow maps, at each node, how much of it the site lets through, from 0 to 255.
using LightVisibility = std::vector<std::vector<std::uint8_t>>;
LightVisibility gatherVisibility(const SiteGrid& nodes, const Site& site, const LightSet& lights,
                                 const Progress& progress = {});

} // namespace penumbra
