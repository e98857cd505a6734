#include "calibration/lens/local_warp.h"

#include "calibration/lens/board.h"

#include <Eigen/Cholesky>

namespace penumbra {

std::vector<LocalWarp> localWarps(const std::vector<BoardPoint>& points, const Board& board) {
    const std::vector<Vec2d> places = boardPoints(board);
    const double unitM = neighbourDistanceM(board);
    std::vector<LocalWarp> warps;
    for (const BoardPoint& centre : points) {
        // A cubic, since at the board's rim all neighbours lie to one side. The ridge settles terms that they leave
        // open.
        using Terms = Eigen::Vector<double, 10>;
        Eigen::Matrix<double, 10, 10> normal =
            Terms(0, 1e-9, 1e-9, 1e-3, 1e-3, 1e-3, 0.03, 0.03, 0.03, 0.03).asDiagonal();
        Eigen::Matrix<double, 10, 2> right = Eigen::Matrix<double, 10, 2>::Zero();
        for (const BoardPoint& point : points) {
            const Vec2d step = (places[point.index] - places[centre.index]) / unitM;
            if (step.squaredNorm() > 11) {
                continue;
            }
            const double x = step.x();
            const double y = step.y();
            const Terms terms(1, x, y, x * x, x * y, y * y, x * x * x, x * x * y, x * y * y, y * y * y);
            const Terms weighted = terms * std::exp(-step.squaredNorm() / 4);
            normal += weighted * terms.transpose();
            right += weighted * (point.pixel - centre.pixel).transpose();
        }
        const Eigen::Matrix<double, 2, 10> solution = normal.ldlt().solve(right).transpose();
        warps.push_back({solution.middleCols<2>(1), solution.middleCols<3>(3)});
    }
    return warps;
}

} // namespace penumbra
