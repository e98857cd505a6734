#pragma once

#include "core/geometry.h"

#include <array>

namespace penumbra {

/// OpenCV's pinhole model: x right, y down, z forward, and (0, 0) at the centre of the top-left pixel.
struct Lens {
    int width = 1024;
    int height = 768;
    double fx = 900;
    double fy = 900;
    double cx = 511.5;
    double cy = 383.5;
    std::array<double, 5> distortion{}; ///< k1, k2, p1, p2, k3

    [[nodiscard]] bool distorts() const { return distortion != std::array<double, 5>{}; }
    [[nodiscard]] Lens withoutDistortion() const;

    /// The pixel at which a point in front of the camera appears.
    [[nodiscard]] Vec2d project(const Vec3d& inCamera) const;

    /// The ray through a pixel, with z = 1. Where the distortion folds back, the nearest ray that it can give.
    [[nodiscard]] Vec3d unproject(const Vec2d& pixel) const;

    bool operator==(const Lens&) const = default;
};

} // namespace penumbra
