#pragma once

#include "core/lens.h"

#include <vector>

namespace penumbra {

/// From the eye, with a direction of unit length.
using SightLine = Eigen::ParametrizedLine<double, 3>;
using PixelLine = std::array<Vec2d, 2>;

/// How the world appears in a widget: through a lens, or in parallel projection.
struct Vantage {
    Lens lens; ///< in the widget's pixels. In parallel projection `fx` and `fy` are pixels to the metre
    Eigen::Matrix3d cameraFromWorld = Eigen::Matrix3d::Identity();
    Vec3d eye = Vec3d::Zero();
    bool parallel = false;

    /// For a camera's picture that is shown `scale` times as large, with its corner at `cornerPx`.
    static Vantage ofPicture(const Lens& lens, const Pose& cameraFromWorld, const Vec2d& cornerPx, const Vec2d& scale);

    [[nodiscard]] SightLine sightLine(const Vec2d& pixel) const;

    /// Nothing for a point behind the eye.
    [[nodiscard]] std::optional<Vec2d> pixelOf(const Vec3d& point) const;

    /// The unit direction in which a point is seen.
    [[nodiscard]] Vec3d towards(const Vec3d& point) const;
    [[nodiscard]] double metresPerPixel(const Vec3d& point) const;

    /// Adds the visible part of a straight line, in pieces that follow the lens's bending.
    void addLine(std::vector<PixelLine>& lines, const Vec3d& from, const Vec3d& to) const;

    bool operator==(const Vantage&) const = default;
};

/// Where a sight line meets a plane. Nothing behind the eye, nor so near the horizon that a pixel would be metres.
std::optional<Vec3d> meetPlane(const SightLine& sight, const Vec3d& point, const Vec3d& normal);

/// How far from `point` along a unit axis the pointer is. Nothing past the axis's vanishing point.
std::optional<double> distanceAlong(const Vantage& vantage, const Vec2d& pixel, const Vec3d& point, const Vec3d& axis);

} // namespace penumbra
