#pragma once

#include "projects/project.h"

namespace penumbra {

/// What a drag has done to a thing since it began.
struct PlacementChange {
    Vec3d shift = Vec3d::Zero();
    Vec3d turnAxis = Vec3d::UnitZ(); ///< in the world, through the thing's origin; of unit length
    double turnDeg = 0;
    Vec3d stretch = Vec3d::Ones(); ///< along the thing's own axes
    bool operator==(const PlacementChange&) const = default;
};

/// Of the angles that give the new attitude, it takes those nearest to the old ones.
void applyChange(Placement& placement, const PlacementChange& change);

/// For an object with keys, it sets the key at that time. Without a time, or without keys, the whole motion changes.
void applyChange(VirtualObject& object, const PlacementChange& change, std::optional<double> seconds);

/// The point that it looks at goes with it.
void applyChange(Camera& camera, const PlacementChange& change);

} // namespace penumbra
