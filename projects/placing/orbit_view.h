#pragma once

#include "projects/placing/vantage.h"

namespace penumbra {

/// A level eye that circles a point.
struct OrbitView {
    Vec3d target = Vec3d::Zero();
    PanTilt aim{-35, -30};
    double distance = 10;
    bool parallel = false;
    Vec2d sizePx{640, 480};

    [[nodiscard]] Vantage vantage() const;

    /// OpenGL's.
    [[nodiscard]] Mat4 clipFromWorld() const;

    /// It leaves parallel projection, which is for the views along an axis.
    void orbit(const Vec2d& dragPx);
    void pan(const Vec2d& dragPx);

    /// What is under the pixel stays there.
    void zoom(const Vec2d& pixel, double steps);
    void frame(const Box& box);

    bool operator==(const OrbitView&) const = default;
};

} // namespace penumbra
