#include "calibration/fit_geometry.h"

#include <Eigen/Eigenvalues>

namespace penumbra {

Vec3d principalExtents(const std::vector<Vec3d>& points) {
    Vec3d centre = Vec3d::Zero();
    for (const Vec3d& point : points) {
        centre += point / points.size();
    }
    Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
    for (const Vec3d& point : points) {
        scatter += (point - centre) * (point - centre).transpose() / points.size();
    }
    return Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>()
        .computeDirect(scatter)
        .eigenvalues()
        .cwiseMax(0)
        .cwiseSqrt();
}

Camera cameraAt(const Lens& lens, const Pose& deviceFromWorld, double aheadM) {
    const Pose worldFromDevice = deviceFromWorld.inverse();
    Camera camera{
        .lens = lens, .position = worldFromDevice.translation(), .lookAt = worldFromDevice * Vec3d(0, 0, aheadM)};
    const Vec3d right = cameraFromWorld(camera, 0.0).linear() * worldFromDevice.linear().col(0);
    camera.rollDeg = degrees(std::atan2(right.y(), right.x()));
    return camera;
}

} // namespace penumbra
