#include "calibration/hdr/least_squares.h"

#include <Eigen/SVD>
#include <ceres/tiny_solver.h>

namespace penumbra::hdr {
namespace {

/// In the shape that Ceres's solver for small dense problems asks for.
struct DifferencedMisfits {
    using Scalar = double;
    enum { NUM_RESIDUALS = Eigen::Dynamic, NUM_PARAMETERS = Eigen::Dynamic };

    const Misfits& misfits;
    int misfitCount;
    int parameterCount;

    [[nodiscard]] int NumResiduals() const { return misfitCount; }
    [[nodiscard]] int NumParameters() const { return parameterCount; }

    bool operator()(const double* values, double* residuals, double* jacobian) const {
        constexpr double step = 0.01;
        const Eigen::VectorXd parameters = Eigen::Map<const Eigen::VectorXd>(values, parameterCount);
        std::vector<double> found;
        misfits(parameters, found);
        std::ranges::copy(found, residuals);
        for (int column = 0; jacobian != nullptr && column < parameterCount; ++column) {
            found.clear();
            misfits(parameters + step * Eigen::VectorXd::Unit(parameterCount, column), found);
            for (int row = 0; row < misfitCount; ++row) {
                jacobian[column * misfitCount + row] = (found[row] - residuals[row]) / step;
            }
        }
        return true;
    }
};

} // namespace

Eigen::VectorXd minimise(const Misfits& misfits, const Eigen::VectorXd& start, int mostSteps) {
    std::vector<double> first;
    misfits(start, first);
    ceres::TinySolver<DifferencedMisfits> solver;
    solver.options.max_num_iterations = mostSteps + 1;
    solver.options.parameter_tolerance = 1e-5;
    Eigen::VectorXd parameters = start;
    solver.Solve({misfits, static_cast<int>(first.size()), static_cast<int>(start.size())}, &parameters);
    return parameters.allFinite() ? parameters : start;
}

Eigen::Matrix3d rotationBy(const Vec3d& turnDeg) {
    return Eigen::AngleAxisd(radians(turnDeg.norm()), turnDeg.normalized()).toRotationMatrix();
}

Eigen::Matrix3d nearestRotation(const Eigen::Matrix3d& products) {
    const Eigen::JacobiSVD<Eigen::Matrix3d> svd(products, Eigen::ComputeFullU | Eigen::ComputeFullV);
    const double handedness = (svd.matrixU() * svd.matrixV().transpose()).determinant();
    return svd.matrixU() * Vec3d(1, 1, handedness).asDiagonal() * svd.matrixV().transpose();
}

double angleBetweenDeg(const Vec3d& a, const Vec3d& b) {
    return degrees(std::atan2(a.cross(b).norm(), a.dot(b)));
}

} // namespace penumbra::hdr
