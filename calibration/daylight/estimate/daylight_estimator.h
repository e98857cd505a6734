#pragma once

#include "calibration/daylight/estimate/daylight_fit.h"
#include "calibration/daylight/estimate/video_samples.h"

#include <memory>

namespace penumbra {

/// Holds a series of measurements steady, and follows a real change within a third of a second.
class DaylightSmoother {
public:
    /// Measurements that lie far apart in time, or out of order, are not smoothed together.
    Daylight add(const Daylight& measured, double unixSeconds);

private:
    std::optional<double> lastSeconds_;
    Daylight smoothed_;
    Daylight shown_;
};

/// Follows sun and sky through the frames of one camera.
class DaylightEstimator {
public:
    struct Site {
        std::shared_ptr<const DaylightModel> model;
        std::shared_ptr<const TrustedSurfaces> trusted;
        std::shared_ptr<const DaylightTerm> sun; ///< for the frame's moment
        Lens lens;
        Bayer bayer = Bayer::None;
        Response response;
        bool operator==(const Site&) const = default;
    };

    /// `sectors` says how an all-sky camera finds the sky to differ from the model's.
    DaylightEstimate estimate(const Site& site, const Frame& frame, const Pose& cameraFromWorld, const Moment& moment,
                              const SectorGains* sectors = nullptr);

private:
    void follow(const Site& site, const Pose& cameraFromWorld);

    Site site_;
    std::optional<RadianceReader> reader_;
    Pose pose_ = Pose::Identity();
    std::vector<SamplePoint> points_;
    std::optional<std::pair<double, Daylight>> last_; ///< the last fit, at its time
    DaylightSmoother smoother_;
};

} // namespace penumbra
