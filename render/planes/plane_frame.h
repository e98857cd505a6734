#pragma once

#include "projects/animation.h"

namespace penumbra {

/// A shadowing plane in the world. Its own X and Y lie in it, in metres from its centre, and its Z is its normal.
struct PlaneFrame {
    /// A real surface that leans further from a plane than this cosine does not read it.
    static constexpr float leastAlignment = 0.6F;

    Vec3 centre = Vec3::Zero();
    Mat3 axes = Mat3::Identity();
    Vec2 halfSize = Vec2::Ones();

    static PlaneFrame of(const Placement& placement);

    [[nodiscard]] Vec3 normal() const { return axes.col(2); }
    [[nodiscard]] Vec3 toPlane(const Vec3& point) const { return axes.transpose() * (point - centre); }
    [[nodiscard]] Vec3 toWorld(const Vec2& place) const { return centre + axes.leftCols<2>() * place; }
    [[nodiscard]] Box extent(float thickness) const;
    [[nodiscard]] Affine worldFromPlane() const { return Eigen::Translation3f(centre) * Affine(axes); }

    /// Whether a point of a real surface reads this plane. on_plane.glsl does the same.
    [[nodiscard]] bool holds(const Vec3& point, const Vec3& surfaceNormal, float thickness) const;

    bool operator==(const PlaneFrame&) const = default;
};

/// Texels along one side of a plane: evenly spaced beside the objects, and ever further apart beyond them, where the
/// sky's shadows are smooth. So a wide plane costs little more than a narrow one.
struct PlaneAxis {
    float evenFrom = 0;
    float evenTo = 0;
    float doubling = 1; ///< so far beyond the even part the texels are twice as wide
    float first = 0;    ///< the first texel's place, warped
    float step = 1;
    int count = 0;

    /// Metres along the side, with the distances beyond the even part shrunk.
    [[nodiscard]] float warped(float metres) const;
    [[nodiscard]] float metresAt(int texel) const;
};

} // namespace penumbra
