#pragma once

#include "calibration/daylight/estimate/trusted_surfaces.h"
#include "calibration/radiance_reader.h"
#include "core/lens.h"

namespace penumbra {

/// A trusted point of the site in the camera's view.
struct SamplePoint {
    int pixel; ///< of the model's maps
    Vec2 centre;
    std::array<Vec2, 2> reach; ///< in the video: half of the patch that the map's pixel shows, each way
    bool sunlit;
};

/// About 500 points that the camera sees, away from the edges of real shadows, and half of them in the sun if it can.
std::vector<SamplePoint> chooseSamples(const DaylightModel& model, const TrustedSurfaces& trusted,
                                       const DaylightTerm& sun, const Lens& lens, const Pose& cameraFromWorld);

/// The mean radiance of a point's patch. Nothing if any of it is clipped.
std::optional<Rgb> readPatch(const RadianceReader& reader, const Frame& frame, const SamplePoint& point);

} // namespace penumbra
