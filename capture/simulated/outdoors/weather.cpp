#include "capture/simulated/outdoors/weather.h"

#include "calibration/daylight/sun_position.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {
namespace {

float latticeValue(std::int64_t x, std::int64_t y) {
    auto bits = static_cast<std::uint32_t>(x) * 0x9E3779B1U ^ static_cast<std::uint32_t>(y) * 0x85EBCA77U;
    bits = (bits ^ (bits >> 15U)) * 0x2C1B3C6DU;
    bits = (bits ^ (bits >> 13U)) * 0x297A2D39U;
    return static_cast<float>(bits >> 8U) / (1U << 24U);
}

float eased(float share) {
    share = std::clamp(share, 0.0F, 1.0F);
    return share * share * (3 - 2 * share);
}

float smoothNoise(double x, double y) {
    const auto left = static_cast<std::int64_t>(std::floor(x));
    const auto top = static_cast<std::int64_t>(std::floor(y));
    const float across = eased(static_cast<float>(x - static_cast<double>(left)));
    const auto along = [&](std::int64_t row) {
        const float first = latticeValue(left, row);
        return first + (latticeValue(left + 1, row) - first) * across;
    };
    const float upper = along(top);
    return upper + (along(top + 1) - upper) * eased(static_cast<float>(y - static_cast<double>(top)));
}

/// The sun that a clear atmosphere lets through, by Kasten and Young's air mass.
Rgb clearSun(float elevationDeg) {
    if (elevationDeg <= 0) {
        return Rgb::Zero();
    }
    const float airMass = 1 / (std::sin(radians(elevationDeg)) + 0.50572F * std::pow(elevationDeg + 6.08F, -1.6364F));
    const Rgb opticalDepth(0.10F, 0.155F, 0.26F);
    return 3.3F * (-airMass * opticalDepth).array().exp();
}

} // namespace

SimulatedSky::SimulatedSky(const GeoPlace& place, double cloudCover, double unixSeconds)
    : cloudCover_(cloudCover), drift_(Vec2d(-0.07, 0.025) * unixSeconds) {
    light_.sunDirection = sunDirection(unixSeconds, place).cast<float>();
    const float height = light_.sunDirection.z();
    constexpr float starlight = 0.002F;
    brightness_ = starlight + std::pow(std::max(height + 0.1F, 0.0F), 0.7F);
    light_.sun = clearSun(degrees(std::asin(height))) * (1 - 0.98F * eased(cloudAlong(light_.sunDirection)));
    constexpr int directions = 512;
    for (int index = 0; index < directions; ++index) {
        // Halving the angle from the pole turns an even spread over the sphere into a cosine-weighted one.
        light_.sky += radiance((spiralDirection(index, directions) + Vec3::UnitZ()).normalized()) * (pi / directions);
    }
}

float SimulatedSky::cloudAlong(const Vec3& direction) const {
    if (cloudCover_ <= 0) {
        return 0;
    }
    const Vec2d at = drift_ + direction.head<2>().cast<double>() * (1.6 / (std::max(direction.z(), 0.0F) + 0.2));
    const float noise = 0.58F * smoothNoise(at.x(), at.y()) + 0.27F * smoothNoise(2.1 * at.y(), 2.1 * at.x()) +
                        0.15F * smoothNoise(4.7 * at.x(), 4.7 * at.y());
    // The noise seldom leaves the range from 0.2 to 0.8, so the last of a clear or a closed sky takes a larger step.
    const auto fromHalf = static_cast<float>(2 * cloudCover_ - 1);
    const float threshold = 0.45F - 0.2F * fromHalf - 0.4F * std::pow(fromHalf, 7.0F);
    return std::max(noise - threshold, 0.0F) / 0.1F;
}

Rgb SimulatedSky::radiance(const Vec3& direction) const {
    if (direction.z() < 0) {
        return Rgb(0.09F, 0.10F, 0.08F) * brightness_;
    }
    const float low = 1 - direction.z();
    const Rgb blue = Rgb(0.10F, 0.19F, 0.40F) + Rgb(0.27F, 0.31F, 0.30F) * (low * low * low);
    const float cloud = cloudAlong(direction);
    const Rgb white = Rgb(0.60F, 0.60F, 0.62F) * (1 - 0.45F * eased((cloud - 1) / 2.5F));
    return (blue + (white - blue) * eased(cloud)) * brightness_;
}

std::optional<SimulatedDay> simulatedDayOf(const Project& project) {
    if (project.lighting != Lighting::Outdoor || !project.place) {
        return std::nullopt;
    }
    const Weather weather{*project.place, project.daylight ? project.daylight->simulatedCloud : 0};
    if (const std::optional<Moment> start = parseMoment(project.video.time)) {
        return SimulatedDay{weather, *start};
    }
    // Midsummer's noon by the sun, for a site that has no probe yet.
    const double solstice = weather.place.latitudeDeg < 0 ? 1766318400 : 1750507200;
    const Moment noon{solstice - weather.place.longitudeDeg * 240};
    return SimulatedDay{weather, parseMoment(project.environment.time).value_or(noon), false};
}

} // namespace penumbra
