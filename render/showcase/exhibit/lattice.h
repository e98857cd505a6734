#pragma once

#include "core/progress.h"
#include "render/showcase/exhibit/body.h"

#include <span>

namespace penumbra::showcase {

/// Points spread evenly over the surfaces of charted bodies, whatever the size of their triangles. Each triangle has
/// a chart in one atlas: a rectangle of texels, with its first corner in the top-left one and the others in the
/// top-right and the bottom-left. Each texel stands for a point, so values at the points make a texture.
class Lattice {
public:
    struct Chart {
        int left = 0;
        int top = 0;
        int columns = 1; ///< the steps between its texels
        int rows = 1;
    };

    /// Gives about `budget` points, or one for each vertex if there are more of those. `sides` go by mesh. The points
    /// hold for any other stance of the same bodies.
    Lattice(const World& world, const std::vector<Solid::Sides>& sides, int budget, const Progress& progress);

    [[nodiscard]] const std::vector<SurfacePoint>& points() const { return points_; }
    [[nodiscard]] int size() const { return static_cast<int>(points_.size()); }
    /// By triangle, counted through all of the meshes.
    [[nodiscard]] const std::vector<Chart>& charts() const { return charts_; }
    [[nodiscard]] int width() const { return texels_[0].width; }
    [[nodiscard]] int height() const { return texels_[0].height; }

    /// The index of the nearest point; -1 on a side that has none, which is the inside of a solid.
    [[nodiscard]] int nearest(const SurfacePoint& point) const;

    /// The atlas of the front sides, followed by that of the back sides.
    [[nodiscard]] std::vector<Vec4> picture(std::span<const Vec4> values) const;

    /// Pairs of a point that is `buried` and a neighbour in its chart that is not, sorted.
    [[nodiscard]] std::vector<std::pair<int, int>> rims(const std::vector<char>& buried) const;

private:
    class Builder;

    std::vector<SurfacePoint> points_;
    std::vector<Chart> charts_;
    std::vector<int> firstCharts_;
    std::array<Image<int>, 2> texels_; ///< indices of points, or -1
};

} // namespace penumbra::showcase
