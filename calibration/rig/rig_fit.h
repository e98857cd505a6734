#pragma once

#include "calibration/rig/rig_problem.h"
#include "core/progress.h"

namespace penumbra {

struct RigFit {
    RigVector x = RigVector::Zero();
    std::vector<double> missesPx; ///< of each observation

    /// The miss that four observations in five stay within. Blunders do not raise it; a fault of the whole does.
    [[nodiscard]] double strainPx() const;
};

enum class RigSearch {
    Usual,   ///< the camera is upright on the head, and looks neither steeply up nor down
    Thorough ///< if that does not fit, every other mounting too
};

/// Fits from no guess, with a robust loss. Needs three observations. Nothing if no head can be placed at all.
std::optional<RigFit> fitRig(const RigProblem& problem, RigSearch search, const Progress& progress = {});

/// Where each fixpoint should appear less where it was seen, x and y in turn, and the derivatives by every unknown.
struct RigLinearised {
    Eigen::VectorXd missPx;
    Eigen::MatrixXd jacobian;
};

RigLinearised lineariseRig(const RigProblem& problem, const RigVector& x);

} // namespace penumbra
