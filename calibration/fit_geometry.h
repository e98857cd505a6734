#pragma once

#include "projects/project.h"

namespace penumbra {

/// The RMS extent of points along their three principal axes, the least first.
Vec3d principalExtents(const std::vector<Vec3d>& points);

/// A camera with this pose, which looks at a point so far ahead.
Camera cameraAt(const Lens& lens, const Pose& deviceFromWorld, double aheadM);

} // namespace penumbra
