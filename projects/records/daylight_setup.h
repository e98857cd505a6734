#pragma once

#include "projects/records/devices.h"

#include <vector>

namespace penumbra {

/// A dab of the brush with which the user says which real surfaces are diffuse. It covers a ball in the world.
struct TrustDab {
    Vec3d centre = Vec3d::Zero();
    double radius = 0.3;
    bool trusted = true;
    bool operator==(const TrustDab&) const = default;
};

/// A line in the world that pointed at the sun. North is found from it.
struct NorthSighting {
    Vec3d from = Vec3d::Zero(); ///< a shadow's tip, or an eye
    Vec3d to = Vec3d::UnitZ();  ///< the point that cast the shadow, or any point towards the sun
    bool byShadow = true;
    std::string time; ///< ISO 8601 with an offset
    bool operator==(const NorthSighting&) const = default;
};

/// Where an all-sky camera showed the sun.
struct SunSighting {
    std::string time; ///< ISO 8601 with an offset
    Vec2d pixel = Vec2d::Zero();
    bool operator==(const SunSighting&) const = default;
};

/// How an all-sky camera sees. Its angles refer to true north, so they hold however the site is modelled.
struct SkyView {
    Lens lens;
    double headingDeg = 0;  ///< the azimuth of the picture's top
    double leanEastDeg = 0; ///< of the axis, from the zenith
    double leanNorthDeg = 0;
    bool mirrored = false; ///< left for right, as on a map, or in a camera that looks down on a mirror
    bool operator==(const SkyView&) const = default;
};

/// A camera that looks straight up through a fish-eye. At most one of `file`, `device` and `simulated` is set.
struct SkyCamera {
    Path file; ///< a picture, or a video file that runs with the project's video
    std::optional<CameraDevice> device;
    bool simulated = false;
    double horizonDeg = 5;       ///< below this elevation it sees trees and roofs rather than sky
    std::optional<SkyView> view; ///< once calibrated
    std::vector<SunSighting> sightings;
    std::array<int, 2> size{}; ///< of the pictures in which the sun was sighted
    bool operator==(const SkyCamera&) const = default;
};

struct DaylightSetup {
    std::vector<TrustDab> dabs; ///< a later one covers an earlier one; elsewhere the program guesses
    std::optional<NorthSighting> north;
    std::optional<SkyCamera> skyCamera;
    double simulatedCloud = 0; ///< the cover of the simulated rig's sky, from 0 to 1
    bool operator==(const DaylightSetup&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(DaylightSetup& record, std::vector<Path*>& paths);

} // namespace penumbra
