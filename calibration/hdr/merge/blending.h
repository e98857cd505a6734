#pragma once

#include "calibration/hdr/merge/exposure.h"
#include "calibration/hdr/merge/response_curve.h"
#include "calibration/hdr/radiance_map.h"
#include "core/progress.h"

namespace penumbra::hdr {

/// The mean of the exposures' radiance, each by how precisely it measures the pixel. A pixel's channels share one
/// weight, so that an error in the response cannot become a colour.
RadianceMap blendExposures(const ExposureStack& stack, const ResponseCurve& response, const Progress& progress);

} // namespace penumbra::hdr
