#pragma once

#include "render/passes/canvas.h"

#include <set>

namespace penumbra {

/// Divides the directions about a camera into rows of sheets, each somewhat smaller than its view. What was drawn on
/// a sheet serves whenever the camera comes back to it.
class SheetLattice {
public:
    using Key = std::pair<int, int>; ///< row and column

    /// `scale` is a sheet's pixels to one of the camera's.
    SheetLattice(const FieldOfView& view, float scale);

    [[nodiscard]] std::set<Key> sheetsSeen(const Pose& cameraFromWorld) const;

    /// It reaches beyond its share of the directions by `overlapRad`, and a little more.
    [[nodiscard]] Canvas canvasOf(const Key& key, const Vec3& eye) const;

    [[nodiscard]] float overlapRad() const { return static_cast<float>(0.08 * radians(stepDeg_)); }

private:
    [[nodiscard]] int columnsIn(int row) const;

    std::vector<Vec3> rays_; ///< spread over the view, closer than the overlap
    double focalPx_;
    int rows_;
    double stepDeg_;
};

} // namespace penumbra
