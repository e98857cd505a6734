#include "calibration/hdr/radiance_map.h"

#include "core/quantile.h"

namespace penumbra::hdr {

RadianceMap shrunk(const RadianceMap& map, int factor) {
    if (factor <= 1) {
        return map;
    }
    RadianceMap result(shrunk(map.radiance, factor));
    for (int y = 0; y < std::min(result.height() * factor, map.height()); ++y) {
        for (int x = 0; x < std::min(result.width() * factor, map.width()); ++x) {
            if (const Measure measure = map.measure.at(x, y); measure != Measure::Good) {
                Measure& joined = result.measure.at(x / factor, y / factor);
                joined = std::max(joined, measure);
            }
        }
    }
    return result;
}

std::vector<ClippedLamp> clippedLampsOf(const RadianceMap& map) {
    const ByteImage clipped =
        eachPixel<std::uint8_t>(map.measure, [](Measure measure) { return measure == Measure::Clipped; });
    const auto placeOf = [width = map.width()](int index) {
        return Eigen::Vector2i(index % width, index / width).cast<double>().eval();
    };
    std::vector<ClippedLamp> lamps;
    for (std::vector<int>& region : regionsOf(clipped, map.width() / 100)) {
        ClippedLamp lamp{.pixels = std::move(region)};
        for (const int index : lamp.pixels) {
            lamp.centre += placeOf(index) / static_cast<double>(lamp.pixels.size());
        }
        for (const int index : lamp.pixels) {
            lamp.radiusPx = std::max(lamp.radiusPx, (placeOf(index) - lamp.centre).norm());
        }
        lamps.push_back(std::move(lamp));
    }
    std::ranges::stable_sort(lamps, std::greater(), [](const ClippedLamp& lamp) { return lamp.pixels.size(); });
    return lamps;
}

float medianLuminance(const RgbImage& radiance) {
    std::vector<float> values;
    for (std::size_t i = 0; i < radiance.pixels.size(); i += radiance.pixels.size() / 20011 + 1) {
        if (const float value = luminance(radiance.pixels[i]); value > 0) {
            values.push_back(value);
        }
    }
    return quantile(std::move(values), 0.5);
}

FloatImage logLuminance(const RgbImage& radiance) {
    const float floor = std::max(medianLuminance(radiance) / 200, 1e-20F);
    return eachPixel<float>(radiance,
                            [floor](const Rgb& pixel) { return std::log(std::max(luminance(pixel), floor)); });
}

Vec3d directionAt(const Vec2d& pixel, int mapWidth) {
    return latLongDirection(Vec2((pixel.x() + 0.5) / mapWidth, 2 * (pixel.y() + 0.5) / mapWidth)).cast<double>();
}

Vec2d latLongPixel(const Vec3d& direction, int mapWidth) {
    const Vec2d uv = latLongUv(direction.cast<float>()).cast<double>();
    return {uv.x() * mapWidth - 0.5, uv.y() * mapWidth / 2 - 0.5};
}

double coverageOf(const RadianceMap& latLong) {
    double unseen = 0;
    for (int y = 0; y < latLong.height(); ++y) {
        const Measure* row = &latLong.measure.at(0, y);
        unseen += static_cast<double>(std::count(row, row + latLong.width(), Measure::Unseen)) *
                  latLongSolidAngle(y, latLong.width(), latLong.height());
    }
    return std::max(1 - unseen / (4 * std::numbers::pi), 0.0);
}

Rgb irradianceFrom(const RgbImage& latLong, const Vec3& normal) {
    Vec3d sum = Vec3d::Zero();
    for (int y = 0; y < latLong.height; ++y) {
        const double solidAngle = latLongSolidAngle(y, latLong.width, latLong.height);
        for (int x = 0; x < latLong.width; ++x) {
            const double cosine = directionAt(Vec2d(x, y), latLong.width).dot(normal.cast<double>());
            sum += latLong.at(x, y).cast<double>() * std::max(cosine, 0.0) * solidAngle;
        }
    }
    return sum.cast<float>();
}

} // namespace penumbra::hdr
