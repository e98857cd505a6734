#pragma once

#include "calibration/lens/lens_derivatives.h"
#include "core/progress.h"
#include "projects/records/lens_session.h"

namespace penumbra {

/// How much freedom the board is given.
enum class BoardShape {
    Flat,
    Bowed,  ///< its height is a quadratic
    Warped, ///< its height is a quartic, and the print may be stretched and sheared
    Free    ///< each point has a place of its own
};

struct BundleView {
    std::size_t number = 0; ///< among the session's views
    std::vector<BoardPoint> points;
    Pose cameraFromBoard = Pose::Identity();
};

/// Everything that is adjusted together.
struct LensBundle {
    Lens lens;
    BoardShape shape = BoardShape::Flat;
    std::vector<Vec2d> printedM; ///< where the board's points were meant to be
    std::vector<Vec3d> pointsM;  ///< where they are
    std::vector<BundleView> views;

    /// From where the lens puts a point to where it was seen.
    [[nodiscard]] Vec2d residualPx(const BundleView& view, const BoardPoint& point) const {
        return point.pixel - lens.project(view.cameraFromBoard * pointsM[point.index]);
    }

    /// The lengths of a view's residuals, or of all.
    [[nodiscard]] std::vector<double> errorsPx(const BundleView& view) const;
    [[nodiscard]] std::vector<double> errorsPx() const;

    [[nodiscard]] int unknownCount() const;
};

struct BundleOptions {
    bool rough = false;  ///< hold the principal point and all coefficients but the first, and stop early
    double robustPx = 0; ///< errors beyond this count less and less; 0 for plain least squares
};

/// Throws Cancelled.
void adjustBundle(LensBundle& bundle, const BundleOptions& options, const Progress& progress);

/// Of the lens, if each coordinate of each point has an independent error of one pixel.
LensCovariance unitCovariance(const LensBundle& bundle);

} // namespace penumbra
