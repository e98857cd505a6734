#pragma once

#include "calibration/hdr/least_squares.h"
#include "core/lens.h"

/// How the solvers vary a lens and a pose. A unit of any unknown moves a point by about a hundredth of the picture.
namespace penumbra {

using Unknowns = Eigen::Ref<const Eigen::VectorXd>;

/// Takes as many as there are of: the focal length, the principal point, the aspect, k1, k2, p1 and p2.
inline Lens variedLens(Lens lens, const Unknowns& change) {
    Eigen::Vector<double, 8> all = Eigen::Vector<double, 8>::Zero();
    all.head(change.size()) = change / 100;
    lens.cx += all[1] * lens.width;
    lens.cy += all[2] * lens.width;
    lens.fx *= std::exp(all[0]);
    lens.fy *= std::exp(all[0] + all[3]);
    for (int k = 0; k < 4; ++k) {
        lens.distortion[k] += all[4 + k];
    }
    return lens;
}

/// Takes three turns and three shifts, in the frame that the pose leads to.
inline Pose variedPose(const Pose& pose, const Unknowns& change, double distanceM) {
    Pose step = Pose::Identity();
    step.linear() = hdr::rotationBy(change.head<3>());
    step.translation() = change.segment<3>(3) * distanceM / 100;
    return step * pose;
}

/// As `Lens::project`, but finite for a point that a solver's step has put behind the lens.
inline Vec2d projectedAhead(const Lens& lens, Vec3d point) {
    if (lens.model == LensModel::Pinhole) {
        point.z() = std::max(point.z(), 1e-3 * point.norm() + 1e-12);
    }
    return lens.project(point);
}

} // namespace penumbra
