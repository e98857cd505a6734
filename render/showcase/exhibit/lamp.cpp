#include "render/showcase/exhibit/lamp.h"

namespace penumbra::showcase {
namespace {

/// One edge's term in Lambert's formula for a polygon.
float edgeTerm(const Vec3& from, const Vec3& to, const Vec3& normal) {
    const Vec3 across = to.cross(from);
    const float length = across.norm();
    return length > 0 ? std::atan2(length, from.dot(to)) * across.dot(normal) / (2 * length) : 0;
}

} // namespace

Lamp::Lamp(const VirtualLight& light) : area(light.type == LightType::Area), centre(centreOf(light).cast<float>()) {
    corners.fill(centre);
    if (area) {
        for (std::size_t i = 0; i < corners.size(); ++i) {
            corners.at(i) = light.corners.at(i).cast<float>();
        }
        normal = (corners[2] - corners[0]).cross(corners[3] - corners[1]).normalized();
    }
}

Vec3 Lamp::pointAt(const Vec2& place) const {
    const Vec3 first = corners[0] + place.x() * (corners[1] - corners[0]);
    const Vec3 last = corners[3] + place.x() * (corners[2] - corners[3]);
    return first + place.y() * (last - first);
}

float Lamp::irradiance(const Vec3& point, const Vec3& surfaceNormal) const {
    if (!area) {
        const Vec3 toLamp = centre - point;
        return std::max(toLamp.normalized().dot(surfaceNormal), 0.0F) / std::max(toLamp.squaredNorm(), 1e-6F);
    }
    if ((point - centre).dot(normal) <= 0) {
        return 0;
    }
    // What lies below the horizon is cut off, and the horizon closes the outline.
    float sum = 0;
    Vec3 sets = Vec3::Zero();
    Vec3 rises = Vec3::Zero();
    for (std::size_t i = 0; i < corners.size(); ++i) {
        Vec3 from = corners.at(i) - point;
        Vec3 to = corners.at((i + 1) % corners.size()) - point;
        const float fromHeight = from.dot(surfaceNormal);
        const float toHeight = to.dot(surfaceNormal);
        if (fromHeight <= 0 && toHeight <= 0) {
            continue;
        }
        if (fromHeight <= 0 || toHeight <= 0) {
            const Vec3 crossing = from + fromHeight / (fromHeight - toHeight) * (to - from);
            (toHeight <= 0 ? sets : rises) = crossing;
            (toHeight <= 0 ? to : from) = crossing;
        }
        sum += edgeTerm(from, to, surfaceNormal);
    }
    return std::max(sum + edgeTerm(sets, rises, surfaceNormal), 0.0F);
}

} // namespace penumbra::showcase
