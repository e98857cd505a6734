#pragma once

#include "render/lighting/light_set.h"

#include <memory>

namespace penumbra {

/// A light set made ready to look at. Places are in the lat-long map's uv.
struct ProbeChart {
    std::shared_ptr<const LightSet> lightSet;
    Frame picture;                              ///< the probe, tone-mapped to 8 bits
    std::vector<std::pair<Vec2, Vec2>> borders; ///< between the regions
    std::vector<float> shares;                  ///< of each light in the whole power, before its gain

    /// For each light, a direction inside its region. Its own direction is a mean and may lie outside.
    std::vector<Vec3> anchors;
};

ProbeChart chartProbe(std::shared_ptr<const LightSet> lightSet);

} // namespace penumbra
