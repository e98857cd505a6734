#pragma once

#include "calibration/hdr/picture_filters.h"

namespace penumbra::hdr {

/// Makes two exposures look alike without knowing the camera or that they are aligned: the brighter takes the darker's
/// histogram, and the darker is clipped where the brighter is. Tones run from 0 to 1. Returns the clipped level.
float matchTones(FloatImage& darker, FloatImage& brighter);

} // namespace penumbra::hdr
