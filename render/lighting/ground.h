#pragma once

#include "render/lighting/placed_probe.h"

namespace penumbra {

/// The real surfaces beneath a point, taken as one level plane.
struct Ground {
    float height = 0;
    float share = 0; ///< how much of the view down they fill
};

/// A mean over many rays, so that it changes little by little as the point passes over an edge.
inline Ground groundBeneath(const Site& site, const Vec3& point) {
    constexpr int rays = 64;
    int hits = 0;
    float nearness = 0;
    for (int i = 0; i < rays; ++i) {
        const Vec3 direction = -spiralDirection(i, rays, std::cos(radians(35.0F)));
        if (const auto hit = site.rays.cast(point, direction)) {
            ++hits;
            nearness += 1 / std::max(-direction.z() * hit->distance, 1e-4F);
        }
    }
    return {point.z() - (hits > 0 ? hits / nearness : 0), static_cast<float>(hits) / rays};
}

} // namespace penumbra
