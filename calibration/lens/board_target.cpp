#include "calibration/lens/board_target.h"

#include "calibration/lens/board.h"
#include "calibration/lens/lens_text.h"

#include <algorithm>

namespace penumbra {
namespace {

Vec2d rimHalfSizeM(const Board& board) {
    return Vec2d::Constant(1.25 * board.spacingM) - boardPoints(board).front();
}

Eigen::Quaterniond facingAlong(const Vec3d& ray) {
    return Eigen::Quaterniond(1 + ray.z(), -ray.y(), ray.x(), 0).normalized();
}

} // namespace

Pose BoardTarget::cameraFromBoard(const Board& board, const Lens& lens) const {
    const Vec2d sizePx(lens.width, lens.height);
    const Vec2d halfViewRad = size * sizePx.cwiseQuotient(Vec2d(lens.fx, lens.fy)) / 2;
    const double distanceM = rimHalfSizeM(board).cwiseQuotient(halfViewRad).maxCoeff();
    const Eigen::AngleAxisd lean(radians(leanDeg.norm()), Vec3d(leanDeg.y(), -leanDeg.x(), 0).normalized());
    const Eigen::AlignedBox2d picture(0.005 * sizePx, 0.995 * sizePx);
    const auto seen = [&](const Vec3d& point) {
        const bool ahead = point.normalized().z() > (lens.model == LensModel::Fisheye ? -0.1 : 0.05);
        return ahead && picture.contains(lens.project(point));
    };
    Pose pose = Pose::Identity();
    for (int step = 0; step < 100; ++step) {
        // It comes in from the side, and backs away if it does not fit in the middle either.
        const Vec2d place = Vec2d::Ones() + side * std::max(0.85 - 0.0125 * step, 0.0);
        const Vec3d ray = lens.ray(place.cwiseProduct(sizePx) / 2);
        const double further = side.isZero() ? std::pow(1.03, step) : 1;
        // A board keeps its size and shape if it moves in a plane before a pinhole, and round a fish-eye.
        const Vec3d facing = lens.model == LensModel::Fisheye ? ray : Vec3d::UnitZ();
        pose = Eigen::Translation3d(ray * distanceM * further / ray.dot(facing)) * facingAlong(facing) * lean;
        if (std::ranges::all_of(boardRim(board, pose), seen)) {
            break;
        }
    }
    return pose;
}

QString BoardTarget::instruction() const {
    if (!side.isZero()) {
        const QStringList sides{LensText::tr("Hold the board in the top left corner."),
                                LensText::tr("Hold the board at the top edge."),
                                LensText::tr("Hold the board in the top right corner."),
                                LensText::tr("Hold the board at the left edge."),
                                {},
                                LensText::tr("Hold the board at the right edge."),
                                LensText::tr("Hold the board in the bottom left corner."),
                                LensText::tr("Hold the board at the bottom edge."),
                                LensText::tr("Hold the board in the bottom right corner.")};
        return sides.value(qRound(side.x()) + 3 * qRound(side.y()) + 4);
    }
    if (leanDeg.x() != 0) {
        return leanDeg.x() < 0 ? LensText::tr("Hold the board in the middle, with its left edge tilted away.")
                               : LensText::tr("Hold the board in the middle, with its right edge tilted away.");
    }
    if (leanDeg.y() != 0) {
        return leanDeg.y() < 0 ? LensText::tr("Hold the board in the middle, with its top tilted away.")
                               : LensText::tr("Hold the board in the middle, with its bottom tilted away.");
    }
    return LensText::tr("Hold the board square on, and so near that it fills the picture.");
}

const std::vector<BoardTarget>& boardTargets() {
    static const std::vector<BoardTarget> targets{
        {{0, 0}, {-35, 0}, 0.7},    {{0, 0}, {0, -35}, 0.7}, {{0, 0}, {35, 0}, 0.7},     {{0, 0}, {0, 35}, 0.7},
        {{-1, -1}, {18, 18}, 0.42}, {{0, -1}, {25, 0}, 0.5}, {{1, -1}, {-18, 18}, 0.42}, {{1, 0}, {0, 25}, 0.5},
        {{1, 1}, {-18, -18}, 0.42}, {{0, 1}, {-25, 0}, 0.5}, {{-1, 1}, {18, -18}, 0.42}, {{-1, 0}, {0, -25}, 0.5},
        {{0, 0}, {0, 0}, 0.95}};
    return targets;
}

Vec2d boardLeanDeg(const Pose& cameraFromBoard) {
    const Vec3d normal =
        facingAlong(cameraFromBoard.translation().normalized()).inverse() * cameraFromBoard.linear().col(2);
    return -normal.head<2>().normalized() * degrees(std::atan2(normal.head<2>().norm(), normal.z()));
}

std::vector<Vec3d> boardRim(const Board& board, const Pose& cameraFromBoard) {
    constexpr int steps = 8;
    const Vec2d halfM = rimHalfSizeM(board);
    std::vector<Vec3d> rim;
    Vec2d from(-1, -1);
    for (int edge = 0; edge < 4; ++edge) {
        const Vec2d to(-from.y(), from.x());
        for (int i = 0; i < steps; ++i) {
            const Vec2d place = (from + (to - from) * i / steps).cwiseProduct(halfM);
            rim.push_back(cameraFromBoard * Vec3d(place.x(), place.y(), 0));
        }
        from = to;
    }
    return rim;
}

} // namespace penumbra
