#pragma once

#include "render/lighting/placed_probe.h"

namespace penumbra {

enum class CutRule {
    /// Debevec's: every region is halved in turn.
    Plain,
    /// Lamps are kept whole, the sky is kept apart from real surfaces, and the region that is both strong and wide
    /// is halved first. A plain cut spends half of its lights on a sun that one light stands for exactly.
    Adaptive
};

/// Pixels of a probe that become one light.
struct ProbeRegion {
    std::vector<int> pixels; ///< indices into the probe
    bool lamp = false;       ///< far brighter than its surroundings
    double power = 0;        ///< of its luminance
    Vec3 direction = Vec3::UnitZ();
    float radiusRad = 0;
};

/// Cuts the whole probe into `count` regions by halving their power across their longer side.
std::vector<ProbeRegion> medianCut(const PlacedProbe& probe, int count, CutRule rule);

} // namespace penumbra
