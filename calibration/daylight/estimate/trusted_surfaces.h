#pragma once

#include "calibration/daylight/estimate/daylight_model.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {

/// The pixels of a model's maps at which the light may be read.
struct TrustedSurfaces {
    std::vector<int> pixels; ///< in an order of which any beginning is spread evenly
    DaylightMaps maps;
};

/// Where no dab says otherwise, a surface is trusted if its colour is even and one that a diffuse surface can have.
TrustedSurfaces findTrusted(const DaylightModel& model, const std::vector<TrustDab>& dabs);

} // namespace penumbra
