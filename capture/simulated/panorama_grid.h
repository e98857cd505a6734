#pragma once

#include "core/geometry.h"

#include <vector>

namespace penumbra {

/// Where the texels of a lat-long panorama look. They may lie closer together where a camera mostly points.
/// Texel (0, 0) covers the places from (0, 0) to (1, 1).
class PanoramaGrid {
public:
    /// How closely the texels lie along one axis.
    struct Density {
        double sharpFromRad = 0;
        double sharpToRad = 0;
        double sharpPerRad = 0;
        double elsewherePerRad = 0;
    };

    /// The grid of a probe.
    static PanoramaGrid even(int width);

    /// Pan is counted from `middlePanRad`, and the angle down from straight up.
    PanoramaGrid(double middlePanRad, const Density& pan, const Density& down);

    [[nodiscard]] int width() const { return static_cast<int>(panEdges_.size()) - 1; }
    [[nodiscard]] int height() const { return static_cast<int>(downEdges_.size()) - 1; }

    [[nodiscard]] Vec3 directionAt(const Vec2& place) const;
    [[nodiscard]] Vec2 placeOf(const Vec3& direction) const;

    /// Numbers that differ between any two grids.
    [[nodiscard]] std::vector<float> fingerprint() const;

private:
    float middlePanRad_;
    std::vector<float> panEdges_;
    std::vector<float> downEdges_;
};

} // namespace penumbra
