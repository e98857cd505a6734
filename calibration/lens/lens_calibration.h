#pragma once

#include "calibration/lens/lens_bundle.h"
#include "calibration/lens/picture_map.h"
#include "calibration/verdict.h"

namespace penumbra {

constexpr int fewestLensViews = 3;

/// What became of one view.
struct ViewFit {
    QString leftOutBecause;         ///< a full sentence; empty if the view was used
    double errorPx = 0;             ///< RMS; 0 for a view that never took part
    std::vector<BoardPoint> points; ///< those that were used
    std::vector<Vec2d> residualsPx; ///< for each of them, from where the lens puts it to where it was seen
    Pose cameraFromBoard = Pose::Identity();

    [[nodiscard]] bool used() const { return leftOutBecause.isEmpty(); }
};

/// One standard deviation of where the lens puts a ray. A turn of the whole picture is left out, since the camera's
/// pose takes it up.
struct LensUncertainty {
    PictureMap mapPx;     ///< infinite where the distortion folds back; negative outside a fish-eye's circle
    double typicalPx = 0; ///< the median over the picture
    double outerPx = 0;   ///< what 95% of the picture is under
};

struct LensCalibration {
    Lens lens;
    double errorPx = 0;         ///< RMS over the points that were used
    std::vector<ViewFit> views; ///< one for each view of the session
    int strayPoints = 0;        ///< left out of views that were used
    BoardShape shape = BoardShape::Flat;
    double unevennessM = 0; ///< from the board's lowest point to its highest
    LensCovariance covariance = LensCovariance::Zero();
    LensUncertainty uncertainty;
    double coverage = 0;         ///< the share of the picture that some view of the board lies over
    bool otherModelFits = false; ///< whether the model that was not chosen has less than half the error
    Verdict verdict;

    [[nodiscard]] int usedCount() const { return static_cast<int>(std::ranges::count_if(views, &ViewFit::used)); }
};

/// Solves the session's views for a lens of the session's model. Throws InputError if they are too few to give one at
/// all, and Cancelled.
LensCalibration calibrateLens(const LensSession& session, const Progress& progress = {});

/// The session with this result entered in it, as solved now.
LensSession solvedSession(LensSession session, const LensCalibration& calibration);

} // namespace penumbra
