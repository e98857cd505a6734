#pragma once

#include "calibration/hdr/merge/exposure.h"
#include "core/progress.h"

namespace penumbra::hdr {

/// Finds how the camera moved between the exposures, and brings their small copies into line with the middle one's.
/// A fish-eye, given in those copies' pixels, is taken to turn while its rim stays. Returns the largest shift, in the
/// photographs' pixels.
double alignExposures(ExposureStack& stack, const std::optional<ViewLens>& fisheye, const Progress& progress);

} // namespace penumbra::hdr
