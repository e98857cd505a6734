#pragma once

#include "core/image.h"
#include "core/moment.h"

namespace penumbra {

/// The light outdoors at one moment, in the video's units.
struct Daylight {
    Vec3 sunDirection = Vec3::UnitZ();
    Rgb sun = Rgb::Zero(); ///< the irradiance of a surface that faces it
    Rgb sky = Rgb::Zero(); ///< the irradiance of open, level ground, without the sun
    bool operator==(const Daylight&) const = default;
};

struct DaylightSample {
    enum class Use { Sunlit, Shaded, Rejected };

    Vec2 pixel;
    Use use;
};

/// What a frame says of the light.
struct DaylightEstimate {
    enum class State {
        Measured,
        OnlySun,   ///< no shade is in view, so the sky is kept
        OnlyShade, ///< no sunlit surface is in view, so the sun is kept
        NoSurface, ///< nothing trusted is in view, so both are kept
        Night,     ///< the sun is down; what light there is counts as sky
        Preview    ///< a clear day at a chosen time, and not the video's light
    };

    Moment moment;
    Daylight light;
    State state = State::NoSurface;
    std::vector<DaylightSample> samples;
};

/// Lat-long maps from the probe's position, for looking at. The sky is black in all of them.
struct DaylightMaps {
    RgbImage albedo;
    RgbImage normals;     ///< from -1 to 1
    RgbImage skyExposure; ///< a surface's irradiance from the sky, over that of open ground
    RgbImage trust;       ///< 1 where samples are taken
};

} // namespace penumbra
