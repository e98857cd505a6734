#include "core/geometry.h"

#include <algorithm>
#include <cmath>

namespace penumbra {
namespace {

/// As exact as a float, without the call into libm. The series is Abramowitz and Stegun's 4.4.49.
float quickAtan2(float y, float x) {
    const float larger = std::max(std::abs(x), std::abs(y));
    const float t = larger > 0 ? std::min(std::abs(x), std::abs(y)) / larger : 0;
    const float s = t * t;
    const float high =
        0.1065626393F + s * (-0.0752896400F + s * (0.0429096138F + s * (-0.0161657367F + s * 0.0028662257F)));
    const float inOctant = t * (1 + s * (-0.3333314528F + s * (0.1999355085F + s * (-0.1420889944F + s * high))));
    const float inQuadrant = std::abs(y) > std::abs(x) ? pi / 2 - inOctant : inOctant;
    return std::copysign(std::signbit(x) ? pi - inQuadrant : inQuadrant, y);
}

} // namespace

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
    return {0.5F - quickAtan2(direction.y(), direction.x()) / (2 * pi),
            quickAtan2(direction.head<2>().norm(), direction.z()) / pi};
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
