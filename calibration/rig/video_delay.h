#pragma once

#include "calibration/rig/picture_turn.h"
#include "calibration/verdict.h"
#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// The delays that can be found, in seconds. A tracker can be the later of the two.
inline constexpr double leastVideoDelay = -0.25;
inline constexpr double mostVideoDelay = 1.0;

struct PanningFrame {
    double seconds = 0; ///< when it arrived
    SmallGrey picture;
};

struct Panning {
    std::vector<PanningFrame> frames;

    /// The tracker's reading at any time from which one of the frames could be.
    std::function<HeadReading(double seconds)> readingAt;
};

struct VideoDelay {
    double delayMs = 0;
    double sigmaMs = 0;
    double jitterMs = 0; ///< the standard deviation of a single frame's delay
    Verdict verdict;
};

/// Finds the shift in time at which the picture's motion best matches the tracker's. The camera need be calibrated only
/// roughly. Throws InputError if the speed changed too little, or the two do not match at any shift.
VideoDelay measureVideoDelay(const Panning& panning, const Camera& camera, const Progress& progress = {});

} // namespace penumbra
