#include "core/geometry.h"

#include <algorithm>
#include <cmath>

namespace penumbra {

PanTilt panTiltOf(const Vec3d& direction) {
    return {degrees(std::atan2(direction.x(), direction.y())),
            degrees(std::atan2(direction.z(), direction.head<2>().norm()))};
}

Vec3d directionOf(const PanTilt& aim) {
    const double pan = radians(aim.panDeg);
    const double tilt = radians(aim.tiltDeg);
    return {std::sin(pan) * std::cos(tilt), std::cos(pan) * std::cos(tilt), std::sin(tilt)};
}

Pose aimedCameraFromWorld(const Vec3d& position, const PanTilt& aim) {
    const Vec3d forward = directionOf(aim);
    const Vec3d right = directionOf({aim.panDeg + 90, 0});
    Pose cameraFromWorld = Pose::Identity();
    cameraFromWorld.linear() << right.transpose(), forward.cross(right).transpose(), forward.transpose();
    cameraFromWorld.translation() = -(cameraFromWorld.linear() * position);
    return cameraFromWorld;
}

Mat3 frameAround(const Vec3& axis) {
    const Vec3 x = (std::abs(axis.z()) < 0.999F ? Vec3::UnitZ() : Vec3::UnitY()).cross(axis).normalized();
    Mat3 frame;
    frame << x, axis.cross(x), axis;
    return frame;
}

Vec3 latLongDirection(const Vec2& uv) {
    const float azimuth = (0.5F - uv.x()) * 2 * pi;
    const float polar = uv.y() * pi;
    return {std::sin(polar) * std::cos(azimuth), std::sin(polar) * std::sin(azimuth), std::cos(polar)};
}

Vec2 latLongUv(const Vec3& direction) {
    return {0.5F - std::atan2(direction.y(), direction.x()) / (2 * pi),
            std::atan2(direction.head<2>().norm(), direction.z()) / pi};
}

float latLongSolidAngle(int row, int width, int height) {
    const double step = std::numbers::pi / height;
    return static_cast<float>(2 * std::numbers::pi / width * (std::cos(row * step) - std::cos((row + 1) * step)));
}

Vec3 spiralDirection(int index, int count, float lowestCosine) {
    constexpr double goldenAngle = 2.399963229728653;
    const double z = 1 - (1.0 - lowestCosine) * (index + 0.5) / count;
    const double radius = std::sqrt(std::max(0.0, 1 - z * z));
    return Vec3d(radius * std::cos(index * goldenAngle), radius * std::sin(index * goldenAngle), z).cast<float>();
}

} // namespace penumbra
