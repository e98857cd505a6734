#include "calibration/hdr/inspection.h"

#include "core/parallel.h"
#include "core/quantile.h"
#include "core/response.h"

namespace penumbra::hdr {
namespace {

/// Each pixel of a small copy as a direction and the light that comes from it.
std::vector<std::pair<Vec3, Rgb>> coarseLightsOf(const RgbImage& latLong) {
    constexpr int rows = 20;
    std::vector<std::pair<Vec3, Rgb>> lights;
    RgbImage sums(2 * rows, rows, Rgb::Zero());
    for (int y = 0; y < latLong.height; ++y) {
        const float solidAngle = latLongSolidAngle(y, latLong.width, latLong.height);
        for (int x = 0; x < latLong.width; ++x) {
            sums.at(x * sums.width / latLong.width, y * rows / latLong.height) += latLong.at(x, y) * solidAngle;
        }
    }
    for (int y = 0; y < rows; ++y) {
        for (int x = 0; x < sums.width; ++x) {
            lights.emplace_back(directionAt(Vec2d(x, y), sums.width).cast<float>(), sums.at(x, y));
        }
    }
    return lights;
}

} // namespace

Rgba8 falseColourOf(int stopsOverGrey) {
    // Lightness rises all the way, so that the scale reads without its hues too.
    const std::array ramp{Vec3(0, 0, 10),     Vec3(60, 10, 100),   Vec3(45, 50, 190),
                          Vec3(0, 115, 195),  Vec3(30, 160, 100),  Vec3(160, 185, 30),
                          Vec3(255, 180, 30), Vec3(255, 200, 190), Vec3(255, 255, 255)};
    const float place = 4 + 4.0F * std::clamp(stopsOverGrey, -falseColourStops, falseColourStops) / falseColourStops;
    const int below = std::min(static_cast<int>(place), 7);
    const Eigen::Vector3<std::uint8_t> colour =
        (ramp.at(below) + (ramp.at(below + 1) - ramp.at(below)) * (place - below)).cast<std::uint8_t>();
    return {colour.x(), colour.y(), colour.z(), 255};
}

Rgba8Image exposed(const RadianceMap& map, const Exposing& exposing) {
    constexpr int steps = 8192;
    static const std::vector<std::uint8_t> coded = [] {
        std::vector<std::uint8_t> table(steps + 1);
        for (int i = 0; i <= steps; ++i) {
            table[i] = std::lround(255 * Response().encode((i + 0.5F) / steps));
        }
        return table;
    }();
    Rgba8Image picture(map.width(), map.height(), {});
    parallelFor(map.height(), [&](int y) {
        for (int x = 0; x < map.width(); ++x) {
            const Rgb light = map.radiance.at(x, y).cwiseProduct(exposing.gain);
            const auto code = [&](int channel) {
                return coded[static_cast<int>(std::min(1.0F, light[channel]) * steps)];
            };
            Rgba8& pixel = picture.at(x, y);
            pixel = exposing.falseColour ? falseColourOf(std::ilogb(std::clamp(luminance(light), 1e-9F, 1e9F) / 0.18F *
                                                                    std::numbers::sqrt2_v<float>))
                                         : Rgba8{code(0), code(1), code(2), 255};
            const Measure measure = exposing.hatchPx > 0 ? map.measure.at(x, y) : Measure::Good;
            if (measure == Measure::Clipped && (x + y) / exposing.hatchPx % 2 == 0) {
                pixel = {255, 0, 60, 255};
            } else if (measure == Measure::Unseen && (x - y + map.height()) / exposing.hatchPx % 6 == 0) {
                pixel = {static_cast<std::uint8_t>(pixel[0] / 2), static_cast<std::uint8_t>(pixel[1] / 2 + 40),
                         static_cast<std::uint8_t>(pixel[2] / 2 + 90), 255};
            }
        }
    });
    return picture;
}

LuminanceRange luminanceRangeOf(const RadianceMap& map) {
    LuminanceRange range;
    std::vector<float> measured;
    for (std::size_t i = 0; i < map.radiance.pixels.size(); ++i) {
        const float value = luminance(map.radiance.pixels[i]);
        range.brightest = std::max(range.brightest, value);
        if (i % 7 == 0 && value > 0 && map.measure.pixels[i] == Measure::Good) {
            measured.push_back(value);
        }
    }
    range.darkest = quantile(std::move(measured), 0.01);
    return range;
}

RadianceMap ballsLitBy(const RgbImage& latLong, const Vec3& view, const Vec3& up, int sidePx) {
    const std::vector<std::pair<Vec3, Rgb>> lights = coarseLightsOf(latLong);
    const RgbImage mirrored = shrunk(latLong, std::max(latLong.width / (3 * sidePx), 1));
    const Vec3 right = view.cross(up).norm() > 1e-3F ? view.cross(up).normalized() : view.unitOrthogonal();
    const Vec3 down = view.cross(right);
    RadianceMap balls(RgbImage(2 * sidePx, sidePx, Rgb::Zero()));
    parallelFor(sidePx, [&](int y) {
        for (int x = 0; x < sidePx; ++x) {
            const Vec2 place = ((Vec2(x, y).array() + 0.5F) * 2 / sidePx - 1) * 1.06F;
            const float cover = std::clamp((1 - place.norm()) * sidePx / 2 + 0.5F, 0.0F, 1.0F);
            if (cover == 0) {
                continue;
            }
            const Vec3 normal =
                (place.x() * right + place.y() * down - std::sqrt(std::max(1 - place.squaredNorm(), 0.0F)) * view)
                    .normalized();
            for (const auto& [direction, light] : lights) {
                balls.radiance.at(x, y) += light * (std::max(direction.dot(normal), 0.0F) * cover * 0.18F / pi);
            }
            const Vec3 reflected = view - 2 * view.dot(normal) * normal;
            balls.radiance.at(sidePx + x, y) =
                cover * sampleLatLong(mirrored, latLongPixel(reflected.cast<double>(), mirrored.width));
        }
    });
    return balls;
}

} // namespace penumbra::hdr
