#pragma once

#include <Eigen/Geometry>

#include <numbers>

namespace penumbra {

using Vec2 = Eigen::Vector2f;
using Vec3 = Eigen::Vector3f;
using Vec4 = Eigen::Vector4f;
using Mat3 = Eigen::Matrix3f;
using Mat4 = Eigen::Matrix4f;
using Box = Eigen::AlignedBox3f;
using Affine = Eigen::Affine3f;
/// Linear Rec. 709.
using Rgb = Eigen::Vector3f;

/// What people type and what calibration finds is kept in doubles; pictures and meshes are in floats.
using Vec2d = Eigen::Vector2d;
using Vec3d = Eigen::Vector3d;
using Pose = Eigen::Isometry3d;

constexpr float pi = std::numbers::pi_v<float>;

template <class T>
constexpr T radians(T angleDeg) {
    return angleDeg * std::numbers::pi_v<T> / 180;
}

template <class T>
constexpr T degrees(T angleRad) {
    return angleRad * 180 / std::numbers::pi_v<T>;
}

inline float luminance(const Rgb& colour) {
    return 0.2126F * colour.x() + 0.7152F * colour.y() + 0.0722F * colour.z();
}

/// Pan grows clockwise from above and is 0 along +Y; tilt grows upward.
struct PanTilt {
    double panDeg = 0;
    double tiltDeg = 0;
    bool operator==(const PanTilt&) const = default;
};

PanTilt panTiltOf(const Vec3d& direction);
Vec3d directionOf(const PanTilt& aim);

/// A level camera (x right, y down, z forward) at a place.
Pose aimedCameraFromWorld(const Vec3d& position, const PanTilt& aim);

/// A rotation whose third column is the unit vector given.
Mat3 frameAround(const Vec3& axis);

/// Lat-long maps: v = 0 is +Z and u = 0.5 looks along +X. Both run from 0 to 1 across the picture's edges.
Vec3 latLongDirection(const Vec2& uv);
Vec2 latLongUv(const Vec3& direction);

/// The solid angle of one pixel in a row of a lat-long map.
float latLongSolidAngle(int row, int width, int height);

/// Direction `index` of `count` spread evenly over the cap about +Z that reaches down to `lowestCosine`.
Vec3 spiralDirection(int index, int count, float lowestCosine = -1);

} // namespace penumbra
