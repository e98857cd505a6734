#pragma once

#include "calibration/hdr/radiance_map.h"

/// Pictures and figures by which to judge radiance.
namespace penumbra::hdr {

struct Exposing {
    Rgb gain = Rgb::Ones();
    bool falseColour = false; ///< a band for each stop, from `falseColourStops` below middle grey to as many above
    int hatchPx = 0;          ///< the width of the stripes over what is clipped or unseen; 0 for none
};

inline constexpr int falseColourStops = 8;
Rgba8 falseColourOf(int stopsOverGrey);

/// As sRGB.
Rgba8Image exposed(const RadianceMap& map, const Exposing& exposing);

struct LuminanceRange {
    float darkest = 0; ///< of what is measured, leaving out the darkest hundredth as noise
    float brightest = 0;
};

LuminanceRange luminanceRangeOf(const RadianceMap& map);

/// A matte ball of 18% grey and beside it a mirror ball, each `sidePx` across, to an eye that looks along `view`.
RadianceMap ballsLitBy(const RgbImage& latLong, const Vec3& view, const Vec3& up, int sidePx);

} // namespace penumbra::hdr
