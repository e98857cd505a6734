#include "calibration/daylight/estimate/daylight_fit.h"

#include "core/quantile.h"

namespace penumbra {
namespace {

using FitState = DaylightEstimate::State;

class LightFitter {
public:
    LightFitter(const std::vector<LightReading>& readings, Daylight start)
        : readings_(readings), light_(std::move(start)), weights_(readings.size(), 1) {}

    /// Each colour by the median, from the readings that say most about it.
    void startSun() {
        light_.sun = medianOf(true, [&](const LightReading& r) {
            return Rgb((r.irradiance - light_.sky.cwiseProduct(r.perSky)).cwiseQuotient(r.perSun));
        });
    }
    void startSky() {
        light_.sky = medianOf(false, [&](const LightReading& r) {
            return Rgb((r.irradiance - light_.sun.cwiseProduct(r.perSun)).cwiseQuotient(r.perSky));
        });
    }
    void startScale(bool fromSunlit) {
        const Rgb scale =
            medianOf(fromSunlit, [&](const LightReading& r) { return Rgb(r.irradiance.cwiseQuotient(predicted(r))); });
        light_.sun = light_.sun.cwiseProduct(scale);
        light_.sky = light_.sky.cwiseProduct(scale);
    }

    /// Tukey's weights, by each reading's worst colour. Sun and shade have their own scatter.
    void weigh() {
        std::vector<float> misses;
        std::array<std::vector<float>, 2> byKind;
        for (const LightReading& reading : readings_) {
            const Rgb expected = predicted(reading);
            const Rgb floor = Rgb::Constant(0.1F * luminance(expected));
            misses.push_back((reading.irradiance - expected)
                                 .cwiseAbs()
                                 .cwiseQuotient(reading.irradiance + expected + floor)
                                 .maxCoeff());
            byKind.at(reading.sunlit ? 1 : 0).push_back(misses.back());
        }
        // A low quantile, which a third of spoilt readings does not inflate much. The limit is some three standard
        // deviations: the usual five would let in a sheen on noisy shade, which errs all one way.
        const std::array limits{std::max(2.8F * quantile(byKind[0], 0.3), 0.04F),
                                std::max(2.8F * quantile(byKind[1], 0.3), 0.04F)};
        for (std::size_t i = 0; i < misses.size(); ++i) {
            const float relative = std::min(misses[i] / limits.at(readings_[i].sunlit ? 1 : 0), 1.0F);
            weights_[i] = (1 - relative * relative) * (1 - relative * relative);
        }
    }

    /// Least squares in relative error, for what is free. Neither may be negative.
    void solve(bool sunIsFree, bool skyIsFree) {
        std::array<Vec3d, 5> sums;
        sums.fill(Vec3d::Constant(1e-30));
        auto& [sunSun, sunSky, skySky, sunSeen, skySeen] = sums;
        for (std::size_t i = 0; i < readings_.size(); ++i) {
            const LightReading& reading = readings_[i];
            const Vec3d perUnit = predicted(reading).cast<double>().cwiseInverse() * std::sqrt(weights_[i]);
            const Vec3d sun = reading.perSun.cast<double>().cwiseProduct(perUnit);
            const Vec3d sky = reading.perSky.cast<double>().cwiseProduct(perUnit);
            const Vec3d seen = reading.irradiance.cast<double>().cwiseProduct(perUnit);
            sunSun += sun.cwiseAbs2();
            sunSky += sun.cwiseProduct(sky);
            skySky += sky.cwiseAbs2();
            sunSeen += sun.cwiseProduct(seen);
            skySeen += sky.cwiseProduct(seen);
        }
        for (int c = 0; c < 3; ++c) {
            double sun = light_.sun[c];
            double sky = light_.sky[c];
            const double determinant = sunSun[c] * skySky[c] - sunSky[c] * sunSky[c];
            if (sunIsFree && skyIsFree && determinant > 1e-6 * sunSun[c] * skySky[c]) {
                sun = std::max((sunSeen[c] * skySky[c] - skySeen[c] * sunSky[c]) / determinant, 0.0);
            } else if (sunIsFree) {
                sun = std::max((sunSeen[c] - sky * sunSky[c]) / sunSun[c], 0.0);
            }
            // What is kept gives way where it alone would be brighter than the video.
            if (skyIsFree || sun == 0) {
                sky = std::max((skySeen[c] - sun * sunSky[c]) / skySky[c], 0.0);
            }
            if (sky == 0) {
                sun = sunSeen[c] / sunSun[c];
            }
            light_.sun[c] = static_cast<float>(sun);
            light_.sky[c] = static_cast<float>(sky);
        }
    }

    [[nodiscard]] DaylightFit result(FitState state) const {
        DaylightFit fit{light_, state, {}};
        for (const float weight : weights_) {
            fit.used.push_back(weight > 0);
        }
        return fit;
    }

private:
    [[nodiscard]] Rgb predicted(const LightReading& reading) const {
        return (light_.sun.cwiseProduct(reading.perSun) + light_.sky.cwiseProduct(reading.perSky)).cwiseMax(1e-7F);
    }

    [[nodiscard]] Rgb medianOf(bool sunlit, const auto& value) const {
        std::array<std::vector<float>, 3> channels;
        for (const LightReading& reading : readings_) {
            if (reading.sunlit == sunlit) {
                const Rgb colour = value(reading);
                for (int c = 0; c < 3; ++c) {
                    channels.at(c).push_back(colour[c]);
                }
            }
        }
        return Rgb(quantile(channels[0], 0.5), quantile(channels[1], 0.5), quantile(channels[2], 0.5)).cwiseMax(0.0F);
    }

    const std::vector<LightReading>& readings_;
    Daylight light_;
    std::vector<float> weights_;
};

FitState stateOf(const std::vector<LightReading>& readings, bool night) {
    constexpr int fewest = 10;
    const auto sunlit = std::ranges::count(readings, true, &LightReading::sunlit);
    const auto shaded = std::ssize(readings) - sunlit;
    if (night) {
        return FitState::Night;
    }
    if (std::min(sunlit, shaded) >= fewest) {
        return FitState::Measured;
    }
    return sunlit >= fewest ? FitState::OnlySun : shaded >= fewest ? FitState::OnlyShade : FitState::NoSurface;
}

} // namespace

DaylightFit fitDaylight(const std::vector<LightReading>& readings, const Daylight& before, bool recent) {
    const bool night = before.sunDirection.z() <= 0;
    const FitState state = stateOf(readings, night);
    Daylight start = before;
    start.sun = night ? Rgb::Zero() : before.sun;
    if (state == FitState::NoSurface || readings.empty()) {
        return {start, state, std::vector<bool>(readings.size())};
    }
    const bool sunIsFree = state == FitState::Measured || state == FitState::OnlySun;
    const bool skyIsFree = state != FitState::OnlySun;
    if (state == FitState::Measured) {
        start.sun = Rgb::Zero();
    }
    LightFitter fitter(readings, start);
    if (!recent && sunIsFree != skyIsFree && !night) {
        fitter.startScale(sunIsFree);
    }
    for (int round = 0; round < (state == FitState::Measured ? 5 : 1); ++round) {
        if (skyIsFree) {
            fitter.startSky();
        }
        if (sunIsFree) {
            fitter.startSun();
        }
    }
    for (int round = 0; round < 10; ++round) {
        fitter.weigh();
        fitter.solve(sunIsFree, skyIsFree);
    }
    return fitter.result(state);
}

} // namespace penumbra
