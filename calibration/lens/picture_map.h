#pragma once

#include "core/image.h"
#include "projects/records/lens_session.h"

namespace penumbra {

/// A number for each cell of a coarse grid over a picture.
struct PictureMap {
    Image<double> cells;
    Vec2d cellPx = Vec2d::Ones();

    PictureMap() = default;
    PictureMap(int width, int height);

    [[nodiscard]] Vec2d pixelAt(int column, int row) const {
        return (Vec2d(column + 0.5, row + 0.5).cwiseProduct(cellPx)).array() - 0.5;
    }

    /// Adds one to each cell that the points enclose, or come within half a cell of.
    void cover(const std::vector<BoardPoint>& points);

    /// The share of the cells that are above zero, among those that are not below.
    [[nodiscard]] double shareCovered() const;
};

/// By how much a picture is larger than 1024 × 768, if it is. Limits in pixels grow by it.
double pictureScale(int width, int height);

} // namespace penumbra
