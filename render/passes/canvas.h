#pragma once

#include "core/lens.h"
#include "render/gl/rect.h"

#include <span>
#include <vector>

namespace penumbra {

using Polygon = std::vector<Vec2>;
Rect boundsOf(const Polygon& polygon);

/// On a grid of one texel to `step` pixels.
Polygon reduced(Polygon polygon, int step);

/// The rays round the edge of a camera's picture.
class FieldOfView {
public:
    explicit FieldOfView(const Lens& lens);
    [[nodiscard]] const Lens& lens() const { return lens_; }
    [[nodiscard]] const std::vector<Vec3>& rim() const { return rim_; }

    /// With z = 1, and no further out than a canvas will go.
    [[nodiscard]] Vec3 rayThrough(const Vec2d& pixel) const;

private:
    Lens lens_;
    std::vector<Vec3> rim_;
};

/// The ideal pinhole picture in which the layers are drawn. A camera that only turns sees the same layers through
/// another homography, so a canvas wider than its view serves many frames.
/// Its pixel coordinates have (0, 0) at the top-left corner, as OpenGL's have.
class Canvas {
public:
    static constexpr float nearPlane = 0.01F; ///< depth is this over the distance: 0 at infinity

    Canvas() = default;

    /// Faces as `anchor` does, and holds the view in each of `poses`. `scale` is its pixels to one of the camera's.
    /// It is empty if the poses are too far apart for one plane.
    Canvas(const FieldOfView& view, const Pose& anchor, std::span<const Pose> poses, float scale);

    [[nodiscard]] const Rect& rect() const { return rect_; }
    [[nodiscard]] const Vec3& eye() const { return eye_; }
    [[nodiscard]] float pixelAngle() const { return pixelAngle_; }
    [[nodiscard]] const Mat3& pixelFromRay() const { return pixelFromRay_; }

    /// For drawing with `part` as the whole viewport.
    [[nodiscard]] Mat4 clipFromWorld(const Rect& part) const;

    [[nodiscard]] bool standsAt(const Vec3& eye) const;
    [[nodiscard]] bool holds(const FieldOfView& view, const Pose& cameraFromWorld) const;
    [[nodiscard]] Rect partSeen(const FieldOfView& view, const Pose& cameraFromWorld) const;

    /// The outline, within the canvas, of the convex body that some points span.
    [[nodiscard]] Polygon outline(std::span<const Vec3> corners) const;

    bool operator==(const Canvas&) const = default;

private:
    Mat3 pixelFromRay_ = Mat3::Identity();
    Vec3 eye_ = Vec3::Zero();
    float pixelAngle_ = 0;
    Rect rect_;
};

inline Vec3 eyeOf(const Pose& cameraFromWorld) {
    return cameraFromWorld.inverse().translation().cast<float>();
}

std::array<Vec3, 8> cornersOf(const Box& box, const Affine& worldFromBox = Affine::Identity());

} // namespace penumbra
