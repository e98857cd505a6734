#pragma once

#include "calibration/hdr/radiance_map.h"
#include "capture/simulated/bracket_camera.h"
#include "core/quantile.h"
#include "tests/core/fixtures.h"

namespace penumbra::test {

/// Surroundings with detail at every scale, eight stops of range, and one lamp.
class HdrScene {
public:
    static Vec3 lampDirection() { return Vec3(0.5F, 0.3F, 0.8F).normalized(); }

    explicit HdrScene(float lampRadiance = 60) {
        Dice dice;
        std::vector<std::pair<Vec4, Rgb>> waves;
        for (int i = 0; i < 24; ++i) {
            const float frequency = 1.5F * std::pow(1.16F, static_cast<float>(i));
            const Vec3 way = frequency * dice.direction();
            const Rgb tint = Rgb::Ones() + 0.25F * dice.direction();
            waves.emplace_back(Vec4(way.x(), way.y(), way.z(), dice.between(0, 6)),
                               tint * 0.6F / std::pow(frequency, 0.3F));
        }
        for (int y = 0; y < map.height; ++y) {
            for (int x = 0; x < map.width; ++x) {
                const Vec3 direction = latLongDirection({(x + 0.5F) / map.width, (y + 0.5F) / map.height});
                Rgb logLight = Rgb::Constant(-1.5F);
                for (const auto& [wave, strength] : waves) {
                    logLight += strength * std::sin(wave.dot(direction.homogeneous()));
                }
                const bool lamp = direction.dot(lampDirection()) > std::cos(radians(3.0F));
                map.at(x, y) = lamp ? Rgb(Rgb(1, 0.9F, 0.7F) * lampRadiance) : Rgb(logLight.array().exp());
            }
        }
    }

    /// Small, so that tests are quick, and neutral.
    static BracketCamera camera() {
        return {
            .width = 480, .height = 400, .centre = {244.3, 197.6}, .radiusPx = 190, .sensitivity = Rgb::Constant(40)};
    }

    static Eigen::Matrix3d aimed(double panDeg, double tiltDeg, double rollDeg = 0) {
        return Eigen::AngleAxisd(radians(rollDeg), Vec3d::UnitZ()) *
               aimedCameraFromWorld(Vec3d::Zero(), {panDeg, tiltDeg}).linear();
    }

    /// The errors of a lat-long map in stops, after one scale: that at a share of its coarse pixels.
    [[nodiscard]] float errorStops(const RgbImage& result, double share) const {
        const RgbImage truth = hdr::shrunk(map, map.width / 64);
        const RgbImage found = hdr::shrunk(result, result.width / 64);
        std::vector<float> errors;
        for (std::size_t i = 0; i < 3 * truth.pixels.size(); ++i) {
            const auto channel = static_cast<int>(i % 3);
            errors.push_back(std::log2(found.pixels[i / 3][channel] / truth.pixels[i / 3][channel]));
        }
        const float scale = quantile(errors, 0.5);
        std::ranges::transform(errors, errors.begin(), [&](float error) { return std::abs(error - scale); });
        return quantile(errors, share);
    }

    RgbImage map{512, 256, Rgb::Zero()};
};

} // namespace penumbra::test

#define VERIFY_BELOW(value, limit)                                                                                     \
    do {                                                                                                               \
        const double measured = (value);                                                                               \
        QVERIFY2(measured < (limit), qPrintable(QString(#value " is %1").arg(measured)));                              \
    } while (false)
