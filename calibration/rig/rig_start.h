#pragma once

#include "calibration/rig/rig_problem.h"

namespace penumbra {

/// A guess at how the camera sits on the head, good to some 20 degrees.
struct RigMounting {
    double meanTiltDeg = 0; ///< above the head's base, over the observations
    double rollDeg = 0;
    double slackDeg = 2; ///< the miss that a start may have from all that it does not know yet
};

struct RigStart {
    RigVector x = RigVector::Zero();
    double cost = 0; ///< compares starts of one problem
};

/// Places the head by trying triples of observations, which needs no guess and survives blunders. The best come first.
/// There are at most two: points in a plane can look alike from two places.
std::vector<RigStart> rigStarts(const RigProblem& problem, const RigMounting& mounting);

} // namespace penumbra
