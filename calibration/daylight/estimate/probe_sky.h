#pragma once

#include "core/image.h"

#include <optional>

namespace penumbra {

struct SunDisc {
    Vec3 direction;
    Rgb irradiance;
};

/// What a probe shows beyond the modelled site.
struct ProbeSky {
    std::optional<SunDisc> sun;
    RgbImage far;   ///< without the sun, and continued behind the site
    Rgb irradiance; ///< that `far` gives level ground
    /// The sky of other times: `far` without its bright patches, which move with the sun and the clouds. It gives
    /// level ground an irradiance of 1, and is black below the horizon.
    RgbImage shape;
};

/// `open` is not 0 where the probe shows no modelled surface. Nothing if it shows no sky.
std::optional<ProbeSky> separateSky(const RgbImage& probe, const Image<std::uint8_t>& open);

/// What the upper half of a lat-long map gives level ground.
Rgb levelIrradiance(const RgbImage& map);

/// The mean of each block of pixels, for a width that divides the map's.
RgbImage shrunkLatLong(const RgbImage& map, int width);

/// The sky is cut into a cap about the zenith and eight sectors round it, which an all-sky camera weighs.
constexpr int skySectorCount = 9;
int skySectorOf(const Vec3& direction);
using SectorGains = std::array<Rgb, skySectorCount>;

/// For each sector, its light in `sky` over that in `shape`, with both scaled to the same level irradiance.
SectorGains sectorGains(const RgbImage& sky, const RgbImage& shape);

} // namespace penumbra
