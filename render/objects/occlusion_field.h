#pragma once

#include "core/progress.h"
#include "render/lighting/moments.h"
#include "render/lighting/warped_grid.h"
#include "render/objects/patches.h"
#include "render/objects/solid.h"

namespace penumbra {

/// What a rigid model hides from the space about it, in its own frame.
struct OcclusionField {
    static constexpr int patchGridSide = 10;

    WarpedGrid grid;
    /// The hidden directions at each node, times 1 + (distance / radius)^2 so that they interpolate well far out.
    std::vector<Moments> hidden;
    /// On a coarser grid over the same space, each patch's share of the hidden directions.
    std::vector<std::array<float, Patches::count>> patchShares;
};

/// The grid is fitted to `extent`, or to the solid if that is empty.
OcclusionField bakeOcclusionField(const Solid& solid, const Patches& patches, const Ball& ball, int gridSide,
                                  const Progress& progress, const Box& extent = {});

} // namespace penumbra
