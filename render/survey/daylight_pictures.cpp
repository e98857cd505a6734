#include "render/survey/daylight_pictures.h"

#include "core/response.h"

namespace penumbra {
namespace {

Rgba8 srgbPixel(const Rgb& linear) {
    constexpr int steps = 4096;
    static const auto coded = [] {
        std::array<std::uint8_t, steps + 1> table{};
        for (int step = 0; step <= steps; ++step) {
            table[step] =
                static_cast<std::uint8_t>(std::lrint(255 * Response().encode(static_cast<float>(step) / steps)));
        }
        return table;
    }();
    const auto level = [](float value) {
        return coded[value > 0 ? static_cast<std::size_t>(std::min(value, 1.0F) * steps) : 0];
    };
    return {level(linear.x()), level(linear.y()), level(linear.z()), 255};
}

Frame frameOfPixels(int width, int height, const auto& pixelAt) {
    Frame frame(width, height, 4, SampleType::U8);
    for (int pixel = 0; pixel < width * height; ++pixel) {
        std::ranges::copy(pixelAt(pixel), frame.bytes.begin() + std::ptrdiff_t{4} * pixel);
    }
    return frame;
}

} // namespace

Rgba8 shownColour(const DaylightMaps& maps, DaylightMap map, int pixel) {
    const Rgb& albedo = maps.albedo.pixels[pixel];
    const Vec3& normal = maps.normals.pixels[pixel];
    switch (map) {
    case DaylightMap::Trust:
        return srgbPixel(maps.trust.pixels[pixel].x() > 0 ? Rgb(0.3F * albedo + Rgb(0.02F, 0.4F, 0.08F))
                                                          : Rgb(0.3F * albedo));
    case DaylightMap::Albedo:
        return srgbPixel(albedo);
    case DaylightMap::Normals:
        return srgbPixel(normal.isZero() ? normal : Rgb((0.5F * normal.array() + 0.5F).square()));
    case DaylightMap::SkyExposure:
        break;
    }
    return srgbPixel(maps.skyExposure.pixels[pixel]);
}

Frame shownMap(const DaylightMaps& maps, DaylightMap map) {
    return frameOfPixels(maps.albedo.width, maps.albedo.height,
                         [&](int pixel) { return shownColour(maps, map, pixel); });
}

Frame shownRadiance(const RgbImage& radiance, float gain) {
    return frameOfPixels(radiance.width, radiance.height,
                         [&](int pixel) { return srgbPixel(gain * radiance.pixels[pixel]); });
}

float viewingGain(const RgbImage& radiance) {
    std::vector<float> levels;
    for (std::size_t pixel = 0; pixel < radiance.pixels.size(); pixel += 1 + radiance.pixels.size() / 5003) {
        levels.push_back(radiance.pixels[pixel].maxCoeff());
    }
    if (levels.empty()) {
        return 1;
    }
    const auto bright = levels.begin() + std::ssize(levels) * 95 / 100;
    std::ranges::nth_element(levels, bright);
    return *bright > 0 ? 0.75F / *bright : 1;
}

} // namespace penumbra
