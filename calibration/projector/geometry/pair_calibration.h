#pragma once

#include "calibration/verdict.h"
#include "core/progress.h"
#include "projects/records/reflectance_session.h"

namespace penumbra {

/// A camera and a projector, in a world whose floor is the board in its first pose, with the origin in its middle.
struct PairCalibration {
    Camera camera;
    Camera projector;
    double errorPx = 0; ///< RMS over every corner in both pictures
    double cameraErrorPx = 0;
    double projectorErrorPx = 0;
    std::vector<double> poseErrorsPx; ///< for each pose; 0 for one that was left out
    Verdict verdict;
};

/// Adjusts both lenses, the pose between them and the board's poses together. Throws InputError and Cancelled.
PairCalibration calibratePair(const std::vector<BoardPair>& poses, const Board& board, const Progress& progress = {});

} // namespace penumbra
