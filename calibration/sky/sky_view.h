#pragma once

#include "projects/records/daylight_setup.h"

/// "Local" is the frame whose +X is east and whose +Y is true north.
namespace penumbra {

/// For a mirrored view it is a reflection, not a rotation.
Eigen::Matrix3d cameraFromLocal(const SkyView& view);

Eigen::Matrix3d localFromWorld(double northDeg);

/// The pixel may lie outside the picture.
Vec2d skyPixelOf(const SkyView& view, const Vec3d& local);

/// Between the camera's axis and the zenith.
double leanDeg(const SkyView& view);

} // namespace penumbra
