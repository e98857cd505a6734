#pragma once

#include "calibration/hdr/picture_filters.h"

namespace penumbra::hdr {

/// How well a pixel is known. Where pixels are joined, the later of these wins.
enum class Measure : std::uint8_t {
    Good,
    Faint,  ///< lost in the noise of even the longest exposure
    Unseen, ///< filled in from its surroundings
    Clipped ///< too bright for even the shortest exposure, so that its value is too low
};

/// A picture of radiance, in a camera's pixels or as a lat-long map.
struct RadianceMap {
    RgbImage radiance;
    Image<Measure> measure;

    RadianceMap() = default;
    explicit RadianceMap(RgbImage picture)
        : radiance(std::move(picture)), measure(radiance.width, radiance.height, Measure::Good) {}

    [[nodiscard]] bool empty() const { return radiance.empty(); }
    [[nodiscard]] int width() const { return radiance.width; }
    [[nodiscard]] int height() const { return radiance.height; }
};

RadianceMap shrunk(const RadianceMap& map, int factor);

/// A connected patch of clipped pixels.
struct ClippedLamp {
    Vec2d centre = Vec2d::Zero();
    double radiusPx = 0; ///< to its furthest pixel
    std::vector<int> pixels;
};

/// The largest first.
std::vector<ClippedLamp> clippedLampsOf(const RadianceMap& map);

/// The natural logarithm of luminance, with a floor well below the picture's usual level.
FloatImage logLuminance(const RgbImage& radiance);

/// The luminance that half of the pixels which are not black lie below; 0 for a black picture.
float medianLuminance(const RgbImage& radiance);

/// Between a lat-long map's pixels and directions.
Vec3d directionAt(const Vec2d& pixel, int mapWidth);
Vec2d latLongPixel(const Vec3d& direction, int mapWidth);

/// Bilinear, across the seam too.
template <class Pixel>
Pixel sampleLatLong(const Image<Pixel>& map, const Vec2d& pixel) {
    const double last = map.width - 1;
    if (pixel.x() >= 0 && pixel.x() <= last) {
        return sampleAt(map, pixel);
    }
    const auto across = static_cast<float>(pixel.x() < 0 ? pixel.x() + 1 : pixel.x() - last);
    return sampleAt(map, {last, pixel.y()}) * (1 - across) + sampleAt(map, {0.0, pixel.y()}) * across;
}

/// The share of the sphere in which a lat-long map is not `Unseen`.
double coverageOf(const RadianceMap& latLong);

/// What falls on a surface from a lat-long map.
Rgb irradianceFrom(const RgbImage& latLong, const Vec3& normal);

} // namespace penumbra::hdr
