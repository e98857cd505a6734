#pragma once

#include "core/geometry.h"

#include <functional>

namespace penumbra::hdr {

/// Fills in the misfits that some parameters leave; always the same number of them.
using Misfits = std::function<void(const Eigen::VectorXd& parameters, std::vector<double>& misfits)>;

/// The parameters near `start` with the least sum of squared misfits. Derivatives are differences over a step of
/// 0.01, which carries across a picture's pixels, so choose units in which that is small.
Eigen::VectorXd minimise(const Misfits& misfits, const Eigen::VectorXd& start, int mostSteps);

/// A misfit whose square is Cauchy's loss, so that those far above `scale` count for little.
inline double softened(double misfit, double scale) {
    return std::copysign(std::sqrt(std::log1p(misfit * misfit / (scale * scale))), misfit);
}

/// About the vector's direction, by its length.
Eigen::Matrix3d rotationBy(const Vec3d& turnDeg);

/// The rotation that best takes directions `a` to directions `b`, given the weighted sum of their b a^T.
Eigen::Matrix3d nearestRotation(const Eigen::Matrix3d& products);

double angleBetweenDeg(const Vec3d& a, const Vec3d& b);

} // namespace penumbra::hdr
