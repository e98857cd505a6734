#pragma once

#include "core/geometry.h"

#include <vector>

namespace penumbra {

/// A cube of nodes that are dense at the centre and reach far out. On each axis a point x lies at
/// x / sqrt(x^2 + scale^2) of the way to infinity. The shaders find their way in it with warped_grid.glsl.
struct WarpedGrid {
    static constexpr float edge = 0.985F; ///< where the outermost nodes lie

    Vec3 centre = Vec3::Zero();
    Vec3 scale = Vec3::Ones();
    int side = 2;

    [[nodiscard]] int count() const { return side * side * side; }

    /// Nodes are numbered with x fastest.
    [[nodiscard]] Vec3 position(int node) const;
    /// The node nearest to a point that is shifted by so many cells.
    [[nodiscard]] int nodeAt(const Vec3& point, const Vec3& shift) const;
    [[nodiscard]] std::vector<int> neighbours(int node) const;

    /// For each node, the nearest that is valid: itself if it is, or if none is.
    [[nodiscard]] std::vector<int> nearestValid(const std::vector<char>& valid) const;
};

} // namespace penumbra
