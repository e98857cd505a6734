#pragma once

#include "projects/records/showcase.h"

namespace penumbra::showcase {

/// The place and the shape of a virtual light, without its colour.
struct Lamp {
    explicit Lamp(const VirtualLight& light);

    bool area = false;
    Vec3 centre;
    Vec3 normal = Vec3::Zero(); ///< of an area light, on the side that it lights
    std::array<Vec3, 4> corners;

    /// A point of an area light; each coordinate runs from 0 to 1.
    [[nodiscard]] Vec3 pointAt(const Vec2& place) const;

    /// With nothing in the way, for an intensity or a radiance of 1.
    [[nodiscard]] float irradiance(const Vec3& point, const Vec3& surfaceNormal) const;
    bool operator==(const Lamp&) const = default;
};

} // namespace penumbra::showcase
