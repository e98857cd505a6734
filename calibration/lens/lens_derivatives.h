#pragma once

#include "core/lens.h"

namespace penumbra {

/// fx, fy, cx, cy and the five coefficients.
using LensNumbers = Eigen::Vector<double, 9>;
using LensCovariance = Eigen::Matrix<double, 9, 9>;

struct ProjectedPoint {
    Vec2d pixel;
    Eigen::Matrix<double, 2, 9> byLens;
    Eigen::Matrix<double, 2, 3> byPoint;
};

LensNumbers numbersOf(const Lens& lens);

/// `Lens::project` with its derivatives.
ProjectedPoint projectWithDerivatives(LensModel model, const LensNumbers& lens, const Vec3d& inCamera);

} // namespace penumbra
