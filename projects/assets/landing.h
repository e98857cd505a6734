#pragma once

#include "projects/project.h"

namespace penumbra {

/// Where to put the origin of a new object, so that it stands on the floor, in view and clear of the other objects.
/// `bounds` is its box about that origin, and `site` the real models in the world; without any, the floor is Z = 0.
Vec3d landingPlace(const Project& project, const Pose& cameraFromWorld, const Model& site, const Box& bounds);

} // namespace penumbra
