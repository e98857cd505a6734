#pragma once

#include "calibration/rig/rig_fit.h"

namespace penumbra {

/// The best estimate once the blunders are out and every other error is weighed by what it is.
struct RigAdjustment {
    RigVector x = RigVector::Zero();
    RigMatrix covariance = RigMatrix::Zero();
    std::vector<int> used; ///< the observations that fit, in order

    /// For each of `used`: its miss by a solve without any observation of its fixpoint.
    std::vector<double> leftOutPx;

    [[nodiscard]] RigVector sigma() const { return covariance.diagonal().cwiseMax(0).cwiseSqrt(); }
};

/// Generalised least squares from a robust fit. Four sources of error are estimated from the misses themselves: the
/// aim, the clicks, the survey, which all observations of a fixpoint share, and the encoders, which all clicks in a
/// frame share. Counting shared errors as independent ones would promise more than the result can keep.
RigAdjustment adjustRig(const RigProblem& problem, const RigFit& fit, const Progress& progress = {});

} // namespace penumbra
