#pragma once

#include "render/lighting/light_set.h"
#include "render/lighting/moments.h"
#include "render/lighting/placed_probe.h"
#include "render/lighting/stage.h"
#include "render/lighting/warped_grid.h"

namespace penumbra {

/// A place on a real surface, as coarsely as the site's grid knows it.
struct SurfacePlace {
    int node; ///< just in front of it
    int side; ///< the way it faces: +X, -X, +Y, -Y, +Z or -Z
    int mesh;

    static Vec3 normalOf(int side) { return Vec3::Unit(side / 2) * (side % 2 == 0 ? 1.0F : -1.0F); }
};

/// Nodes through the empty site at which its light is measured.
struct SiteGrid {
    WarpedGrid grid;
    std::vector<int> source; ///< for a node inside or behind a real surface, the node that stands in for it

    [[nodiscard]] SurfacePlace placeOf(const Vec3& point, const Vec3& normal, int mesh) const;
};

SiteGrid makeSiteGrid(const Site& site, const Vec3& probePosition, const Stage& stage, const Progress& progress = {});

/// For each light with shadow maps, at each node, how much of it the site lets through, from 0 to 255.
using LightVisibility = std::vector<std::vector<std::uint8_t>>;
LightVisibility gatherVisibility(const SiteGrid& nodes, const Site& site, const LightSet& lights,
                                 const Progress& progress = {});

/// At each node, the radiance of the lights without shadow maps, with their gains. It is gathered by rays, so it
/// comes from where the real surfaces are and is blocked by them.
std::vector<RadianceFit> gatherAmbient(const SiteGrid& nodes, const Site& site, const PlacedProbe& probe,
                                       const LightSet& lights, const LightVisibility& visibility,
                                       const Progress& progress = {});

} // namespace penumbra
