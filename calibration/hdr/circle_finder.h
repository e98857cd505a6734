#pragma once

#include "calibration/hdr/picture_filters.h"
#include "projects/records/probe_session.h"

namespace penumbra::hdr {

enum class Rim {
    None,
    Fisheye, ///< with darkness outside it
    Ball     ///< against any background
};

/// The rim of the round picture that holds the middle of the frame, which may cut it off. `tones` run from 0 to 1,
/// coded as a photograph is.
std::optional<ImageCircle> findImageCircle(const FloatImage& tones, Rim rim);

} // namespace penumbra::hdr
