#include "render/planes/plane_frame.h"

#include <algorithm>
#include <cmath>

namespace penumbra {

PlaneFrame PlaneFrame::of(const Placement& placement) {
    return {placement.position.cast<float>(), worldFromObject({.rotationDeg = placement.rotationDeg}).linear(),
            placement.scale.head<2>().cwiseAbs().cast<float>() / 2};
}

Box PlaneFrame::extent(float thickness) const {
    const Vec3 half(halfSize.x(), halfSize.y(), thickness);
    return {-half, half};
}

bool PlaneFrame::holds(const Vec3& point, const Vec3& surfaceNormal, float thickness) const {
    return surfaceNormal.dot(normal()) > leastAlignment && extent(thickness).contains(toPlane(point));
}

float PlaneAxis::warped(float metres) const {
    const float even = std::clamp(metres, evenFrom, evenTo);
    return even + std::copysign(doubling * std::log1p(std::abs(metres - even) / doubling), metres - even);
}

float PlaneAxis::metresAt(int texel) const {
    const float place = first + step * static_cast<float>(texel);
    const float even = std::clamp(place, evenFrom, evenTo);
    return even + std::copysign(doubling * std::expm1(std::abs(place - even) / doubling), place - even);
}

} // namespace penumbra
