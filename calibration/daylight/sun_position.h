#pragma once

#include "projects/project.h"

namespace penumbra {

/// Where the middle of the sun appears.
struct SunPosition {
    double azimuthDeg = 0;   ///< clockwise from true north, from 0 to 360
    double elevationDeg = 0; ///< with refraction
};

/// What refraction depends on. A pressure of 0 leaves it out.
struct Air {
    double pressureMbar = 1010;
    double temperatureC = 10;
};

SunPosition sunPosition(double unixSeconds, const GeoPlace& place, const Air& air = {});

/// The unit vector towards the sun in the world, whose north lies at `place.northDeg`.
Vec3d sunDirection(double unixSeconds, const GeoPlace& place);

} // namespace penumbra
