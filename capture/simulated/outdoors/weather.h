#pragma once

#include "calibration/daylight/daylight.h"
#include "projects/project.h"

namespace penumbra {

/// The simulated rig's sky at one moment.
class SimulatedSky {
public:
    SimulatedSky(const GeoPlace& place, double cloudCover, double unixSeconds);

    /// The truth that an estimate should find. At noon a pale wall in the sun stays just below white.
    [[nodiscard]] const Daylight& light() const { return light_; }

    /// Blue sky and clouds without the sun. They give open ground the irradiance of `light().sky`.
    [[nodiscard]] Rgb radiance(const Vec3& direction) const;

private:
    /// From 0 in the blue, through 1 where a cloud becomes opaque, to more in its heart.
    [[nodiscard]] float cloudAlong(const Vec3& direction) const;

    double cloudCover_;
    Vec2d drift_;
    float brightness_;
    Daylight light_;
};

/// Made-up weather, which is the same whenever the same moment is asked for.
struct Weather {
    GeoPlace place;
    double cloudCover = 0; ///< from 0 for a clear day to 1 for an overcast one; a cloud passes in some ten seconds

    [[nodiscard]] SimulatedSky at(double unixSeconds) const { return {place, cloudCover, unixSeconds}; }
    bool operator==(const Weather&) const = default;
};

/// The weather of a project's simulated devices.
struct SimulatedDay {
    Weather weather;
    Moment start;
    bool passes = true; ///< otherwise it stays the moment of the probe

    [[nodiscard]] Moment after(double seconds) const { return start.after(passes ? seconds : 0); }
    bool operator==(const SimulatedDay&) const = default;
};

/// Of a validated project; nothing indoors.
std::optional<SimulatedDay> simulatedDayOf(const Project& project);

} // namespace penumbra
