#include "calibration/lens/lens_derivatives.h"

#include <ceres/jet.h>

namespace penumbra {

LensNumbers numbersOf(const Lens& lens) {
    const auto& k = lens.distortion;
    return {lens.fx, lens.fy, lens.cx, lens.cy, k[0], k[1], k[2], k[3], k[4]};
}

ProjectedPoint projectWithDerivatives(LensModel model, const LensNumbers& lens, const Vec3d& inCamera) {
    using Dual = ceres::Jet<double, 8>;
    const std::array k{Dual(lens[4], 0), Dual(lens[5], 1), Dual(lens[6], 2), Dual(lens[7], 3), Dual(lens[8], 4)};
    const Eigen::Vector3<Dual> point(Dual(inCamera.x(), 5), Dual(inCamera.y(), 6), Dual(inCamera.z(), 7));
    const Eigen::Vector2<Dual> bent = bendRay(model, k.data(), point);
    ProjectedPoint projected;
    projected.byLens.setZero();
    for (int axis = 0; axis < 2; ++axis) {
        projected.pixel[axis] = lens[axis] * bent[axis].a + lens[2 + axis];
        projected.byLens(axis, axis) = bent[axis].a;
        projected.byLens(axis, 2 + axis) = 1;
        projected.byLens.block<1, 5>(axis, 4) = lens[axis] * bent[axis].v.head<5>();
        projected.byPoint.row(axis) = lens[axis] * bent[axis].v.tail<3>();
    }
    return projected;
}

} // namespace penumbra
