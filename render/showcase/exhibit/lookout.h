#pragma once

#include "core/geometry.h"

namespace penumbra::showcase {

/// A place from which the scene is seen through a rectangle, or all round. The default one sees nothing.
struct Lookout {
    /// Depth is this divided by w, which a float holds equally well at any distance. As in showcase/frame.glsl.
    static constexpr float nearestMetres = 0.001F;

    Vec3 origin = Vec3::Zero();
    /// Takes an offset from the origin to (x w, y w, w). The picture spans -1 to 1 in x and y, and w is in metres.
    Mat3 fromOffset = Mat3::Zero();
    float spread = 0; ///< the longer side of the picture at a metre's distance
    bool allRound = false;

    /// The rectangle need not face the origin, and may be seen from behind.
    static Lookout through(const Vec3& origin, const Vec3& topLeft, const Vec3& across, const Vec3& down);

    /// The narrowest that holds a box; all round if that is too near for one picture.
    static Lookout onto(const Vec3& origin, const Box& box);

    [[nodiscard]] int faces() const { return allRound ? 6 : spread > 0 ? 1 : 0; }
    [[nodiscard]] Mat4 clipFromWorld(int face = 0) const;
    [[nodiscard]] bool sees(const Vec3& point) const;

    /// The ray through a point of the picture, whose w is 1.
    [[nodiscard]] Vec3 ray(const Vec2& place) const { return fromOffset.inverse() * Vec3(place.x(), place.y(), 1); }
    bool operator==(const Lookout&) const = default;
};

} // namespace penumbra::showcase
