#include "calibration/lens/point_refiner.h"

#include "calibration/lens/local_warp.h"
#include "core/quantile.h"

#include <Eigen/Cholesky>
#include <opencv2/imgproc.hpp>

namespace penumbra {
namespace {

/// The surroundings of a point, smoothed, so that interpolating noise favours no place between the pixels.
class SmoothPatch {
public:
    static constexpr double smoothingPx = 0.9;

    SmoothPatch(const GreyPicture& picture, const Vec2d& centre, const Vec2d& reachPx) {
        const cv::Mat whole = cv::Mat(picture.pixels).reshape(1, picture.height);
        const Eigen::Vector2i reach = (reachPx.cwiseMin(picture.width).array() + 6).cast<int>();
        area_ = cv::Rect(cvRound(centre.x()) - reach.x(), cvRound(centre.y()) - reach.y(), 2 * reach.x() + 1,
                         2 * reach.y() + 1) &
                cv::Rect(0, 0, picture.width, picture.height);
        if (!area_.empty()) {
            whole(area_).convertTo(levels_, CV_32F);
            cv::GaussianBlur(levels_, levels_, {7, 7}, smoothingPx);
        }
    }

    [[nodiscard]] bool holds(const Vec2d& pixel) const {
        return pixel.x() >= area_.x + 2 && pixel.y() >= area_.y + 2 && pixel.x() < area_.br().x - 3 &&
               pixel.y() < area_.br().y - 3;
    }

    /// The level and its two derivatives, at a pixel that it holds.
    [[nodiscard]] Vec3d at(const Vec2d& pixel) const {
        const auto x = static_cast<int>(pixel.x());
        const auto y = static_cast<int>(pixel.y());
        const auto across = static_cast<float>(pixel.x() - x);
        const auto down = static_cast<float>(pixel.y() - y);
        const float* first = &levels_(y - area_.y, x - area_.x);
        const std::ptrdiff_t row = area_.width;
        const auto level = [&](const float* p) {
            const float top = p[0] + across * (p[1] - p[0]);
            return top + down * (p[row] + across * (p[row + 1] - p[row]) - top);
        };
        return {level(first), (level(first + 1) - level(first - 1)) / 2, (level(first + row) - level(first - row)) / 2};
    }

private:
    cv::Rect area_;
    cv::Mat_<float> levels_;
};

struct RefinedPoint {
    Vec2d pixel;
    Vec2d blurPx = Vec2d::Zero(); ///< along the board's two axes
};

/// The blur of the edge that lies between two pixels, from how much of the whole rise its steepest part takes.
double edgeBlurPx(const SmoothPatch& patch, const Vec2d& from, const Vec2d& to) {
    if (!patch.holds(from) || !patch.holds(to)) {
        return 0;
    }
    const int steps = 1 + static_cast<int>((to - from).norm());
    double steepest = 1e-6;
    for (int i = 0; i <= steps; ++i) {
        steepest = std::max(steepest, patch.at(from + (to - from) * i / steps).tail<2>().norm());
    }
    const double widthPx = std::abs(patch.at(to)[0] - patch.at(from)[0]) / (steepest * std::sqrt(2 * pi));
    // Less our own smoothing, and that of the differences and the interpolation.
    return std::sqrt(std::max(widthPx * widthPx - SmoothPatch::smoothingPx * SmoothPatch::smoothingPx - 0.5, 0.01));
}

/// Steps on one side of a corner, along its edges and no further from them than `clear`.
std::vector<Vec2d> stepsAlongEdges(const LocalWarp& warp, const Vec2d& reach, double clear, double stridePx) {
    const Eigen::Matrix2d stepFromPixel = warp.slope.inverse();
    const Eigen::Array2d band = (stepFromPixel.rowwise().norm() * 5 * stridePx).cwiseMin(clear);
    const Eigen::Vector2i count = (warp.slope.cwiseAbs() * reach / stridePx).cast<int>();
    std::vector<Vec2d> steps;
    for (int y = 0; y <= count.y(); ++y) {
        for (int x = y == 0 ? 1 : -count.x(); x <= count.x(); ++x) {
            const Vec2d step = stepFromPixel * Vec2d(x, y) * stridePx;
            if ((step.array().abs() < reach.array()).all() && (step.array().abs() < band).any()) {
                steps.push_back(step);
            }
        }
    }
    return steps;
}

/// A corner looks the same when the board is turned half round it, whatever the blur and the camera's response. This
/// finds the place for which that holds best, allowing for perspective, distortion and a slope in the light.
std::optional<RefinedPoint> refineCorner(const GreyPicture& picture, const Vec2d& start, const LocalWarp& warp,
                                         double clear, bool roughly) {
    const double stridePx = std::max(1.0, std::hypot(picture.width, picture.height) / 2000);
    const Vec2d sidesPx = warp.slope.colwise().norm();
    const Vec2d reach = (20 * stridePx * sidesPx.cwiseInverse()).cwiseMin(0.4);
    const SmoothPatch patch(picture, start, warp.slope.cwiseAbs() * reach * 1.2);
    const std::vector<Vec2d> steps = stepsAlongEdges(warp, reach, clear, stridePx);
    const std::size_t skip = roughly ? 1 + steps.size() / 60 : 1;
    Vec2d centre = start;
    double unlikeness = 1;
    for (int iteration = 0; iteration < 12; ++iteration) {
        Eigen::Matrix4d normal = Eigen::Matrix4d::Identity() * 1e-9;
        Eigen::Vector4d right = Eigen::Vector4d::Zero();
        Eigen::Vector4d sums =
            Eigen::Vector4d::Constant(1e-9); // of 1, the level, its square, and the difference's square
        for (std::size_t i = 0; i < steps.size(); i += skip) {
            const Vec2d& step = steps[i];
            const Vec2d middle = centre + warp.bendPx(step);
            const Vec2d out = warp.slope * step;
            if (!patch.holds(middle + out) || !patch.holds(middle - out)) {
                continue;
            }
            const Vec3d one = patch.at(middle + out);
            const Vec3d other = patch.at(middle - out);
            const Vec3d difference = one - other;
            const double level = (one[0] + other[0]) / 2;
            const Eigen::Vector4d terms(difference[1], difference[2], level * step.x(), level * step.y());
            normal += terms * terms.transpose();
            right -= terms * difference[0];
            sums += Eigen::Vector4d(1, level, level * level, difference[0] * difference[0]);
        }
        const Eigen::Vector4d change = normal.ldlt().solve(right);
        const double movePx = change.head<2>().norm();
        centre += change.head<2>() / std::max(1.0, movePx / (2 * stridePx));
        unlikeness = (sums[3] - change.dot(right)) / (sums[2] - sums[1] * sums[1] / sums[0]);
        if (sums[0] < 8 || !(movePx < 1e3)) {
            return std::nullopt;
        }
        if (movePx < (roughly ? 0.05 : 0.005)) {
            break;
        }
    }
    if (!(unlikeness < 0.25) || (warp.slope.inverse() * (centre - start)).norm() > 0.3) {
        return std::nullopt;
    }
    if (roughly) {
        return RefinedPoint{centre};
    }
    const auto blurAcross = [&](const Vec2d& along, const Vec2d& across) {
        return edgeBlurPx(patch, centre + warp.offsetPx(along - across), centre + warp.offsetPx(along + across));
    };
    const Vec2d across = reach.cwiseMin(clear);
    return RefinedPoint{centre,
                        {blurAcross({0, reach.y()}, {across.x(), 0}), blurAcross({reach.x(), 0}, {0, across.y()})}};
}

/// The middle of a circle's image is not the image of its middle, so the middle is taken on the board.
std::optional<RefinedPoint> refineCircle(const GreyPicture& picture, const Vec2d& start, const LocalWarp& warp) {
    constexpr double reach = 0.48;
    const SmoothPatch patch(picture, start, warp.slope.cwiseAbs().rowwise().sum() * 0.6);
    if (!patch.holds(start)) {
        return std::nullopt;
    }
    std::vector<double> around;
    for (int i = 0; i < 16; ++i) {
        const Vec2d pixel = start + warp.offsetPx(Eigen::Rotation2Dd(i * pi / 8) * Vec2d(reach, 0));
        if (patch.holds(pixel)) {
            around.push_back(patch.at(pixel)[0]);
        }
    }
    const double ink = patch.at(start)[0];
    const double contrast = quantile(around, 0.5) - ink;
    const int count = static_cast<int>(std::clamp(warp.slope.norm() / 2, 12.0, 60.0));
    Vec3d sum = Vec3d::Zero();
    for (int y = -count; y <= count && contrast > 4; ++y) {
        for (int x = -count; x <= count; ++x) {
            const Vec2d step = Vec2d(x, y) * reach / count;
            const Vec2d pixel = start + warp.offsetPx(step);
            if (step.norm() < reach && patch.holds(pixel)) {
                sum += Vec3d(step.x(), step.y(), 1) *
                       std::clamp(1.5 - 2 * (patch.at(pixel)[0] - ink) / contrast, 0.0, 1.0);
            }
        }
    }
    if (sum.z() < 4) {
        return std::nullopt;
    }
    const Vec2d centre = start + warp.offsetPx(sum.hnormalized());
    // A circle that the picture's edge cuts has no middle to speak of.
    const double radius = std::sqrt(sum.z() / pi) * reach / count;
    const Vec2d radiusPx = warp.slope.rowwise().norm() * radius + Vec2d(2, 2);
    if (!patch.holds(centre + radiusPx) || !patch.holds(centre - radiusPx)) {
        return std::nullopt;
    }
    return RefinedPoint{centre,
                        {edgeBlurPx(patch, centre, centre + warp.offsetPx({reach, 0})),
                         edgeBlurPx(patch, centre, centre + warp.offsetPx({0, reach}))}};
}

} // namespace

void refinePoints(BoardView& view, const GreyPicture& picture, const Board& board) {
    const bool charuco = board.pattern == Board::Pattern::Charuco;
    const bool corners = charuco || board.pattern == Board::Pattern::Chessboard;
    const double clear = charuco ? 0.35 * (1 - board.markerM / board.spacingM) : 1;
    std::array<std::vector<double>, 2> blurs;
    // The second pass has the warps of exact points.
    for (int pass = 0; pass < 2; ++pass) {
        const std::vector<LocalWarp> warps = localWarps(view.points, board);
        std::vector<BoardPoint> kept;
        blurs = {};
        for (std::size_t i = 0; i < warps.size(); ++i) {
            const BoardPoint& point = view.points[i];
            const bool hasNeighbours =
                std::abs(warps[i].slope.determinant()) > 9 && warps[i].slope.norm() < picture.width;
            const auto refined = !hasNeighbours ? std::nullopt
                                 : corners      ? refineCorner(picture, point.pixel, warps[i], clear, pass == 0)
                                                : refineCircle(picture, point.pixel, warps[i]);
            if (refined) {
                kept.push_back({point.index, refined->pixel});
                blurs[0].push_back(refined->blurPx.x());
                blurs[1].push_back(refined->blurPx.y());
            }
        }
        view.points = kept;
    }
    view.blurPx = std::max(quantile(blurs[0], 0.5), quantile(blurs[1], 0.5));
}

} // namespace penumbra
