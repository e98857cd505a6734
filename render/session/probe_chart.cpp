#include "render/session/probe_chart.h"

#include <cmath>
#include <limits>

namespace penumbra {
namespace {

Frame toneMapped(const RgbImage& probe) {
    // The log mean ignores the lamps, which hold most of the power in a few pixels.
    constexpr std::size_t stride = 37;
    double logSum = 0;
    int counted = 0;
    for (std::size_t i = 0; i < probe.pixels.size(); i += stride) {
        if (const float value = luminance(probe.pixels[i]); value > 0) {
            logSum += std::log(value);
            ++counted;
        }
    }
    const auto halfWhite = static_cast<float>(5 * std::exp(logSum / std::max(counted, 1)));
    Frame picture(probe.width, probe.height, 4, SampleType::U8);
    auto byte = picture.bytes.begin();
    for (const Rgb& radiance : probe.pixels) {
        for (const float value : radiance) {
            *byte++ = static_cast<std::uint8_t>(255 * std::sqrt(value / (value + halfWhite)));
        }
        *byte++ = 255;
    }
    return picture;
}

/// Calls `found(line, from, to)` for each unbroken run of places that `divides` along each line.
template <class Divides, class Found>
void findRuns(int lines, int length, Divides divides, Found found) {
    for (int line = 1; line < lines; ++line) {
        int start = 0;
        for (int place = 0; place <= length; ++place) {
            if (place == length || !divides(line, place)) {
                if (place > start) {
                    found(line, start, place);
                }
                start = place + 1;
            }
        }
    }
}

std::vector<std::pair<Vec2, Vec2>> regionBorders(const Image<std::int16_t>& regions) {
    std::vector<std::pair<Vec2, Vec2>> borders;
    const auto uv = [&](float x, float y) { return Vec2(x / regions.width, y / regions.height); };
    findRuns(
        regions.height, regions.width, [&](int y, int x) { return regions.at(x, y) != regions.at(x, y - 1); },
        [&](int y, int from, int to) { borders.emplace_back(uv(from, y), uv(to, y)); });
    findRuns(
        regions.width, regions.height, [&](int x, int y) { return regions.at(x, y) != regions.at(x - 1, y); },
        [&](int x, int from, int to) { borders.emplace_back(uv(x, from), uv(x, to)); });
    return borders;
}

std::vector<Vec3> regionAnchors(const LightSet& set) {
    std::vector<Vec2> centres;
    centres.reserve(set.lights.size());
    for (const Light& light : set.lights) {
        centres.push_back(latLongUv(light.direction));
    }
    std::vector<Vec2> nearest = centres;
    std::vector<float> distances(centres.size(), std::numeric_limits<float>::max());
    for (int y = 0; y < set.regions.height; ++y) {
        for (int x = 0; x < set.regions.width; ++x) {
            const int light = set.regions.at(x, y);
            if (light < 0) {
                continue;
            }
            const Vec2 uv((x + 0.5F) / set.regions.width, (y + 0.5F) / set.regions.height);
            if (const float distance = (uv - centres[light]).squaredNorm(); distance < distances[light]) {
                distances[light] = distance;
                nearest[light] = uv;
            }
        }
    }
    std::vector<Vec3> anchors(nearest.size());
    std::ranges::transform(nearest, anchors.begin(), latLongDirection);
    return anchors;
}

} // namespace

ProbeChart chartProbe(std::shared_ptr<const LightSet> lightSet) {
    ProbeChart chart{.picture = toneMapped(lightSet->probe),
                     .borders = regionBorders(lightSet->regions),
                     .anchors = regionAnchors(*lightSet)};
    float total = std::numeric_limits<float>::min();
    for (const Light& light : lightSet->lights) {
        total += luminance(light.power);
    }
    for (const Light& light : lightSet->lights) {
        chart.shares.push_back(luminance(light.power) / total);
    }
    chart.lightSet = std::move(lightSet);
    return chart;
}

} // namespace penumbra
