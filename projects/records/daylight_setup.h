#pragma once

#include "core/error.h"
#include "core/geometry.h"

#include <vector>

namespace penumbra {

/// A dab of the brush with which the user says which real surfaces are diffuse. It covers a ball in the world.
struct TrustDab {
    Vec3d centre = Vec3d::Zero();
    double radius = 0.3;
    bool trusted = true;
    bool operator==(const TrustDab&) const = default;
};

struct DaylightSetup {
    std::vector<TrustDab> dabs; ///< a later one covers an earlier one; elsewhere the program guesses
    bool operator==(const DaylightSetup&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(DaylightSetup& record, std::vector<Path*>& paths);

} // namespace penumbra
