#pragma once

#include "projects/records/lens_session.h"

namespace penumbra {

/// How the board maps into the picture around one of its points, to the second order. Steps are in units of the
/// distance between neighbours.
struct LocalWarp {
    Eigen::Matrix2d slope = Eigen::Matrix2d::Zero();
    Eigen::Matrix<double, 2, 3> curve = Eigen::Matrix<double, 2, 3>::Zero(); ///< for xx, xy and yy

    /// The part of the offset that is the same for a step and its opposite.
    [[nodiscard]] Vec2d bendPx(const Vec2d& step) const {
        return curve * Vec3d(step.x() * step.x(), step.x() * step.y(), step.y() * step.y());
    }
    [[nodiscard]] Vec2d offsetPx(const Vec2d& step) const { return slope * step + bendPx(step); }
};

/// One for each of the points, from the points around it.
std::vector<LocalWarp> localWarps(const std::vector<BoardPoint>& points, const Board& board);

} // namespace penumbra
