#pragma once

#include "calibration/hdr/merge/exposure.h"
#include "calibration/hdr/merge/response_curve.h"
#include "core/progress.h"

namespace penumbra::hdr {

/// Takes the trust from each exposure where it contradicts those nearer the middle one, so that what moved is seen
/// once. Returns the share of the picture in which any does.
double distrustGhosts(ExposureStack& stack, const ResponseCurve& response, const Progress& progress);

} // namespace penumbra::hdr
