#pragma once

#include "calibration/sky/sky_mapper.h"
#include "capture/sky/sky_source.h"

namespace penumbra {

/// Follows a project's all-sky camera, and gives the sky of each frame. Used by one thread at a time.
class SkyFeed {
public:
    enum class Use {
        Live,   ///< never waits, and holds the last sky while the camera fails
        Offline ///< waits for a device's first picture, and a failure is an error
    };

    explicit SkyFeed(Use use) : use_(use) {}

    /// Takes a validated project, and opens again only a source that differs. Throws Cancelled, and offline InputError.
    void follow(const Project& project, Warnings& warnings, const Progress& progress = {});

    /// As `SkyMapper` makes it: the same pointer while the camera's picture is the same. Null if the project has no
    /// calibrated sky camera, and until that has given a picture. A video without a time is taken to be of the probe's.
    /// Offline, throws InputError.
    std::shared_ptr<const RgbImage> skyAt(double videoSeconds, const std::optional<Moment>& moment);

    /// Why the last sky is not up to date.
    [[nodiscard]] const std::optional<Problem>& problem() const { return problem_; }

    [[nodiscard]] bool changes() const { return source_ && source_->changes(); }

private:
    /// What the source and the mapper are made from.
    struct Inputs {
        SkyCamera camera;
        GeoPlace place;
        double simulatedCloud = 0;
        bool operator==(const Inputs&) const = default;
    };

    void update(double videoSeconds, const Moment& moment);
    void fail(const Problem& problem);

    Use use_;
    Inputs inputs_;
    Moment probeMoment_;
    std::unique_ptr<SkySource> source_;
    std::optional<SkyMapper> mapper_;
    Warnings sourceWarnings_;
    std::shared_ptr<const Frame> mapped_;
    std::shared_ptr<const RgbImage> sky_;
    std::optional<Problem> problem_;
};

} // namespace penumbra
