#pragma once

#include "render/lighting/light_set.h"

#include <span>

namespace penumbra {

/// How a shadow map sees the world. After the division by w, x and y run from -1 to 1 and the depth from 0 to 1.
/// In these coordinates a penumbra grows in step with depth, for placed lights as for those at infinity.
struct ShadowFrame {
    Mat4 mapFromWorld = Mat4::Identity();
    float halfExtent = 1; ///< metres from the map's centre to its edge, where w is 1
    float depthRange = 1; ///< metres from depth 0 to depth 1, where w is 1
    float spread = 0;     ///< a penumbra's radius in x and y for each unit of depth behind the blocker
};

/// A light as a shadow map needs it.
struct ShadowSource {
    Vec3 direction; ///< towards a light at infinity
    std::optional<Vec3> position;
    float radius; ///< metres for a placed light, else the tangent of its angle

    static ShadowSource of(const Light& light, const Vec3& probePosition, float softness);
};

/// The frame that just holds a ball.
ShadowFrame frameOnBall(const ShadowSource& source, const Vec3& centre, float radius);

/// A frame that shows the surroundings of a point, with everything in `bounds` that can shade them. A placed light's
/// view is at most `widestTangent` wide, and leaves out the surface on which the light lies.
ShadowFrame frameOnSite(const ShadowSource& source, const Vec3& centre, float halfExtent, float widestTangent,
                        const Box& bounds);

/// The corners of a convex body that holds a convex body's shadow, penumbra included.
using ShadowVolume = std::array<Vec3, 8>;

/// The shadow ends at the depth `lastDepth` of the frame, or at the level `floorZ` if it comes there first.
ShadowVolume shadowVolume(const ShadowFrame& frame, std::span<const Vec3> corners, float margin, float lastDepth,
                          float floorZ);

/// Whether a ball may lie in the shadow, down to `lastDepth`, of the ball that the frame was made for.
bool mayShade(const ShadowFrame& frame, float lastDepth, const Vec3& centre, float radius);

} // namespace penumbra
