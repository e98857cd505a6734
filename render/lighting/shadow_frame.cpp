#include "render/lighting/shadow_frame.h"

#include "render/lighting/probe_lights.h"

namespace penumbra {
namespace {

/// The light as seen from a point.
struct Sight {
    Vec3 forward;   ///< from the light
    float nearness; ///< 1 / distance
    float tangent;  ///< of its radius
};

Sight sightFrom(const ShadowSource& source, const Vec3& point, float leastDistance) {
    if (!source.position) {
        return {-source.direction, 0, source.radius};
    }
    const Vec3 offset = point - *source.position;
    const float nearness = 1 / std::max(offset.norm(), leastDistance);
    return {offset.norm() > 0 ? offset.normalized() : Vec3(-source.direction), nearness, source.radius * nearness};
}

/// `front` and `back` are metres along the light from the centre.
ShadowFrame makeFrame(const Sight& sight, const Vec3& centre, float halfExtent, float front, float back) {
    const float first = front / (1 + sight.nearness * front);
    const float range = back / (1 + sight.nearness * back) - first;
    Affine lightFromWorld(frameAround(sight.forward).transpose());
    lightFromWorld.translate(-centre);
    Mat4 projection;
    projection << 1 / halfExtent, 0, 0, 0,                          //
        0, 1 / halfExtent, 0, 0,                                    //
        0, 0, (1 - first * sight.nearness) / range, -first / range, //
        0, 0, sight.nearness, 1;
    return {projection * lightFromWorld.matrix(), halfExtent, range, sight.tangent * range / halfExtent};
}

} // namespace

ShadowSource ShadowSource::of(const Light& light, const Vec3& probePosition, float softness) {
    if (!light.position) {
        return {light.direction, {}, softness * std::tan(std::min(light.radiusRad, radians(60.0F)))};
    }
    // Drawn a little in front of its surface, which then cannot come between it and anything.
    return {light.direction, probePosition + 0.98F * (*light.position - probePosition),
            softness * placedRadius(light, probePosition)};
}

ShadowFrame frameOnBall(const ShadowSource& source, const Vec3& centre, float radius) {
    // A light inside the ball or close to it has no single view of it, and is moved back.
    const Sight sight = sightFrom(source, centre, 1.4F * radius);
    const float sine = radius * sight.nearness;
    constexpr float emptyBorder = 1.03F;
    return makeFrame(sight, centre, emptyBorder * radius / std::sqrt(1 - sine * sine), -radius, radius);
}

ShadowFrame frameOnSite(const ShadowSource& source, const Vec3& centre, float halfExtent, float widestTangent,
                        const Box& bounds) {
    const Sight sight = sightFrom(source, centre, 1e-3F);
    const float middle = sight.forward.dot(bounds.center() - centre);
    const float reach = sight.forward.cwiseAbs().dot(bounds.sizes()) / 2 + 0.01F * halfExtent;
    float front = middle - reach;
    if (source.position) {
        const float clear = std::clamp(1.5F * sight.tangent, 0.05F, 0.4F);
        front = (clear - 1) / sight.nearness;
        halfExtent = std::min(halfExtent, widestTangent / sight.nearness);
    }
    return makeFrame(sight, centre, halfExtent, front, std::max({middle + reach, front + halfExtent, halfExtent}));
}

ShadowVolume shadowVolume(const ShadowFrame& frame, std::span<const Vec3> corners, float margin, float lastDepth,
                          float floorZ) {
    Box inMap;
    for (const Vec3& corner : corners) {
        const Vec4 projected = frame.mapFromWorld * corner.homogeneous();
        inMap.extend(Vec3(projected.head<3>() / std::max(projected.w(), 0.05F)));
    }
    inMap = inMap.intersection(Box(Vec3(-1, -1, 0), Vec3::Ones()));
    const Mat4 worldFromMap = frame.mapFromWorld.inverse();
    const auto edgeAt = [&](int edge, float depth) -> Vec3 {
        // The prefiltered maps blur as a bell does, out to half as far again as the light's rim.
        const float wider = margin + 1.6F * frame.spread * (depth - inMap.min().z());
        const Vec4 point(edge % 2 == 0 ? inMap.min().x() - wider : inMap.max().x() + wider,
                         edge / 2 == 0 ? inMap.min().y() - wider : inMap.max().y() + wider, depth, 1);
        return (worldFromMap * point).hnormalized();
    };
    ShadowVolume volume;
    bool allLand = true;
    for (int edge = 0; edge < 4; ++edge) {
        volume.at(edge) = edgeAt(edge, inMap.min().z());
        volume.at(edge + 4) = edgeAt(edge, lastDepth);
        allLand = allLand && volume.at(edge + 4).z() < std::min(floorZ, volume.at(edge).z());
    }
    for (int edge = 0; allLand && edge < 4; ++edge) {
        const Vec3& start = volume.at(edge);
        Vec3& end = volume.at(edge + 4);
        end = start + (end - start) * std::max((start.z() - floorZ) / (start.z() - end.z()), 0.0F);
    }
    return volume;
}

bool mayShade(const ShadowFrame& frame, float lastDepth, const Vec3& centre, float radius) {
    const Vec4 projected = frame.mapFromWorld * centre.homogeneous();
    const float nearestW = projected.w() - radius * frame.mapFromWorld.row(3).head<3>().norm();
    if (nearestW < 0.1F) {
        return true;
    }
    const Vec3 at = projected.hnormalized();
    const float depthRadius = radius / (frame.depthRange * nearestW * projected.w());
    const float rim = 1 + 1.6F * frame.spread * (at.z() + depthRadius);
    return at.z() + depthRadius > 0 && at.z() - depthRadius < lastDepth &&
           at.head<2>().norm() * nearestW < rim * projected.w() + radius / frame.halfExtent;
}

} // namespace penumbra
