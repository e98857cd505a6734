#pragma once

#include "calibration/daylight/daylight.h"

namespace penumbra {

/// One sample's equation: irradiance = sun × `perSun` + sky × `perSky`, in each colour.
struct LightReading {
    Rgb irradiance;
    Rgb perSun;
    Rgb perSky;
    bool sunlit;
};

struct DaylightFit {
    Daylight light;
    DaylightEstimate::State state;
    std::vector<bool> used; ///< for each reading
};

/// Fits sun and sky to the readings that agree. What they cannot tell is taken from `before`: as it is if it is
/// `recent`, and otherwise in its proportion to what they can. At night there is no sun.
DaylightFit fitDaylight(const std::vector<LightReading>& readings, const Daylight& before, bool recent);

} // namespace penumbra
