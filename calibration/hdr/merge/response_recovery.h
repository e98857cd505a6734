#pragma once

#include "calibration/hdr/merge/level_pairs.h"
#include "calibration/hdr/merge/response_curve.h"

namespace penumbra::hdr {

/// From one exposure to the next brighter. Sizes are natural logarithms of the ratio.
struct ExposureStep {
    std::vector<LevelPair> pairs;
    std::optional<double> nominal;
    double size = 0;
};

/// Sets each step's size to what the pictures show through a response, or to the nominal one where they show too
/// little.
void measureSteps(std::vector<ExposureStep>& steps, const ResponseCurve& response);

/// Finds the response and the steps' sizes together. Raising both to one power would fit as well, so the steps keep
/// their nominal size on average. Middle grey has the light that it has in sRGB. Nothing if no step has a nominal size
/// and enough in view.
std::optional<ResponseCurve> recoverResponse(std::vector<ExposureStep>& steps);

} // namespace penumbra::hdr
