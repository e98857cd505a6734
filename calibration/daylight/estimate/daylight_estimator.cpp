#include "calibration/daylight/estimate/daylight_estimator.h"

namespace penumbra {
namespace {

Rgb skyFactor(const DaylightModel& model, int pixel, const SectorGains* sectors) {
    const Rgb usual = model.skyTerm().irradiance.pixels[pixel];
    Rgb factor = usual;
    for (int sector = 0; sectors != nullptr && sector < skySectorCount; ++sector) {
        factor +=
            model.sectorShares(model.pixels().pixels[pixel].piece).at(sector) * (sectors->at(sector) - Rgb::Ones());
    }
    return factor.cwiseMax(0.1F * usual).cwiseMax(1e-6F);
}

} // namespace

Daylight DaylightSmoother::add(const Daylight& measured, double unixSeconds) {
    constexpr double longestGapSeconds = 2;
    constexpr double timeConstantSeconds = 0.1;
    // Half a level of an 8-bit picture. Below it the light stands still, and nothing needs lighting again.
    constexpr float leastChange = 0.01F;
    const double gap = lastSeconds_ ? unixSeconds - *lastSeconds_ : -1;
    lastSeconds_ = unixSeconds;
    if (gap < 0 || gap > longestGapSeconds) {
        return shown_ = smoothed_ = measured;
    }
    // A paused picture has no gap, and shows what it measures.
    const auto share = static_cast<float>(gap > 0 ? 1 - std::exp(-gap / timeConstantSeconds) : 1);
    smoothed_.sun += share * (measured.sun - smoothed_.sun);
    smoothed_.sky += share * (measured.sky - smoothed_.sky);
    const auto differs = [&](const Rgb& now, const Rgb& before, const Rgb& beside) {
        return ((now - before).cwiseAbs() - leastChange * (before + beside)).maxCoeff() > 0;
    };
    // In the shade the sky has the sun's bounce beside it, which is about a tenth of the sun.
    if (differs(smoothed_.sun, shown_.sun, shown_.sky) || differs(smoothed_.sky, shown_.sky, 0.1F * shown_.sun)) {
        shown_ = smoothed_;
    }
    if (measured.sunDirection.z() <= 0) {
        shown_.sun = smoothed_.sun = Rgb::Zero();
    }
    shown_.sunDirection = measured.sunDirection;
    return shown_;
}

void DaylightEstimator::follow(const Site& site, const Pose& cameraFromWorld) {
    if (site.model != site_.model) {
        last_.reset();
        smoother_ = {};
    }
    if (site != site_ || cameraFromWorld.matrix() != pose_.matrix()) {
        points_ = chooseSamples(*site.model, *site.trusted, *site.sun, site.lens, cameraFromWorld);
    }
    if (site != site_) {
        reader_.emplace(site.bayer, site.response);
    }
    site_ = site;
    pose_ = cameraFromWorld;
}

DaylightEstimate DaylightEstimator::estimate(const Site& site, const Frame& frame, const Pose& cameraFromWorld,
                                             const Moment& moment, const SectorGains* sectors) {
    follow(site, cameraFromWorld);
    const DaylightModel& model = *site.model;
    DaylightEstimate result{.moment = moment};
    std::vector<LightReading> readings;
    std::vector<std::size_t> sampleOfReading;
    for (const SamplePoint& point : points_) {
        if (const std::optional<Rgb> radiance = readPatch(*reader_, frame, point)) {
            readings.push_back({pi * radiance->cwiseQuotient(model.pixels().pixels[point.pixel].albedo),
                                site.sun->irradiance.pixels[point.pixel], skyFactor(model, point.pixel, sectors),
                                point.sunlit});
            sampleOfReading.push_back(result.samples.size());
        }
        result.samples.push_back({point.centre, DaylightSample::Use::Rejected});
    }

    // What is kept follows the height of the sun as a clear day's light does, or it would outlast the dusk.
    constexpr double longestKeptSeconds = 600;
    Daylight before = model.clearDay(site.sun->sunDirection);
    const bool recent = last_ && std::abs(moment.unixSeconds - last_->first) <= longestKeptSeconds;
    if (recent) {
        const Daylight& kept = last_->second;
        const Daylight clearThen = model.clearDay(kept.sunDirection);
        if (clearThen.sun.minCoeff() > 0) {
            before.sun = kept.sun.cwiseProduct(before.sun.cwiseQuotient(clearThen.sun));
        }
        before.sky = kept.sky.cwiseProduct(before.sky.cwiseQuotient(clearThen.sky.cwiseMax(1e-12F)));
    }
    const DaylightFit fit = fitDaylight(readings, before, recent);
    if (recent || fit.state != DaylightEstimate::State::NoSurface) {
        last_.emplace(moment.unixSeconds, fit.light);
    }
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (fit.used[i]) {
            result.samples[sampleOfReading[i]].use =
                readings[i].sunlit ? DaylightSample::Use::Sunlit : DaylightSample::Use::Shaded;
        }
    }
    result.state = fit.state;
    result.light = smoother_.add(fit.light, moment.unixSeconds);
    return result;
}

} // namespace penumbra
