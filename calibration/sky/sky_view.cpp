#include "calibration/sky/sky_view.h"

namespace penumbra {

Eigen::Matrix3d cameraFromLocal(const SkyView& view) {
    const Vec3d leanAxis(-view.leanNorthDeg, view.leanEastDeg, 0);
    // Looking up with north at the top, the picture's right is west and its bottom is south.
    const Eigen::Matrix3d localFromCamera = (Eigen::AngleAxisd(radians(leanAxis.norm()), leanAxis.normalized()) *
                                             Eigen::AngleAxisd(radians(180 - view.headingDeg), Vec3d::UnitZ()))
                                                .toRotationMatrix();
    return Vec3d(view.mirrored ? -1 : 1, 1, 1).asDiagonal() * localFromCamera.transpose();
}

Eigen::Matrix3d localFromWorld(double northDeg) {
    return Eigen::AngleAxisd(radians(northDeg), Vec3d::UnitZ()).toRotationMatrix();
}

Vec2d skyPixelOf(const SkyView& view, const Vec3d& local) {
    return view.lens.project(cameraFromLocal(view) * local);
}

double leanDeg(const SkyView& view) {
    return std::hypot(view.leanEastDeg, view.leanNorthDeg);
}

} // namespace penumbra
