#pragma once

#include "core/image.h"

namespace penumbra {

constexpr float sunRadiusRad = radians(0.267F);

/// The radiance of the sky that lights the simulated site, where open, level ground gets an irradiance of 1 from it.
/// It is half as bright again at the horizon as overhead. Below the horizon it stands for distant land.
inline float evenSky(const Vec3& direction) {
    constexpr float overhead = 6 / (7 * pi);
    return overhead * (direction.z() < 0 ? 0.4F : 1.5F - 0.5F * direction.z());
}

/// As a small lat-long map.
inline RgbImage evenSkyMap(const Rgb& irradiance) {
    RgbImage map(4, 32, Rgb::Zero());
    for (int y = 0; y < map.height; ++y) {
        std::fill_n(&map.at(0, y), map.width, irradiance * evenSky(latLongDirection({0, (y + 0.5F) / map.height})));
    }
    return map;
}

} // namespace penumbra
