#pragma once

#include "core/geometry.h"

#include <array>
#include <optional>

namespace penumbra {

enum class LensModel {
    Pinhole, ///< OpenCV's: k1, k2, p1, p2, k3
    Fisheye  ///< Kannala and Brandt's, as in OpenCV but also beyond 180 degrees: k1, k2, k3, k4, 0
};

/// x right, y down, z forward, and (0, 0) at the centre of the top-left pixel.
struct Lens {
    int width = 1024;
    int height = 768;
    double fx = 900;
    double fy = 900;
    double cx = 511.5;
    double cy = 383.5;
    std::array<double, 5> distortion{};
    LensModel model = LensModel::Pinhole;

    /// Whether straight lines come out bent.
    [[nodiscard]] bool distorts() const { return model != LensModel::Pinhole || distortion != std::array<double, 5>{}; }

    /// The ideal pinhole with the same focal length and principal point.
    [[nodiscard]] Lens withoutDistortion() const;

    /// The pixel at which a point appears. For a pinhole the point must lie in front of the camera.
    [[nodiscard]] Vec2d project(const Vec3d& inCamera) const;

    /// As `project`, but nothing for a point behind a pinhole or beyond the angle at which the distortion folds back.
    /// The pixel may still lie outside the picture.
    [[nodiscard]] std::optional<Vec2d> pixelOf(const Vec3d& inCamera) const;

    /// The unit ray through a pixel. Where the distortion folds back, the nearest ray that it can give.
    [[nodiscard]] Vec3d ray(const Vec2d& pixel) const;

    /// As `ray`, with z = 1. A fish-eye's rays from 85 degrees off the axis outward are brought in to that angle.
    [[nodiscard]] Vec3d unproject(const Vec2d& pixel) const;

    bool operator==(const Lens&) const = default;
};

/// Where a lens puts a point, before the focal length and the principal point are applied. For any scalar, so that a
/// solver can differentiate it.
template <class T, class Coefficient>
Eigen::Vector2<T> bendRay(LensModel model, const Coefficient* k, const Eigen::Vector3<T>& inCamera) {
    using std::atan2;
    using std::sqrt;
    if (model == LensModel::Fisheye) {
        // The addend keeps the root's derivative finite on the axis.
        const T offAxis = sqrt(inCamera.x() * inCamera.x() + inCamera.y() * inCamera.y() + 1e-30);
        const T angle = atan2(offAxis, inCamera.z());
        const T a2 = angle * angle;
        const T scale = angle * (1.0 + a2 * (k[0] + a2 * (k[1] + a2 * (k[2] + a2 * k[3])))) / offAxis;
        return {inCamera.x() * scale, inCamera.y() * scale};
    }
    const T x = inCamera.x() / inCamera.z();
    const T y = inCamera.y() / inCamera.z();
    const T r2 = x * x + y * y;
    const T radial = 1.0 + r2 * (k[0] + r2 * (k[1] + r2 * k[4]));
    return {x * radial + 2.0 * k[2] * x * y + k[3] * (r2 + 2.0 * x * x),
            y * radial + k[2] * (r2 + 2.0 * y * y) + 2.0 * k[3] * x * y};
}

} // namespace penumbra
