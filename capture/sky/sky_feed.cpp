#include "capture/sky/sky_feed.h"

#include "calibration/daylight/sun_position.h"
#include "capture/footage.h"

namespace penumbra {

void SkyFeed::follow(const Project& project, Warnings& warnings, const Progress& progress) {
    if (!project.daylight || !project.daylight->skyCamera) {
        *this = SkyFeed(use_);
        return;
    }
    const Inputs wanted{*project.daylight->skyCamera, project.place.value_or(GeoPlace()),
                        project.daylight->simulatedCloud};
    const SkyCamera& camera = wanted.camera;
    if (!camera.view || !project.place) {
        *this = SkyFeed(use_);
        warnings.push_back({camera.file, CaptureText::tr("The sky camera is not calibrated, so it is not used."),
                            CaptureText::tr("Give the place, and sight the sun with it, in Calibrate > Daylight.")});
        return;
    }
    if (!source_ || wanted != inputs_) {
        const bool sameSource = source_ && !camera.simulated && !inputs_.camera.simulated &&
                                camera.file == inputs_.camera.file && camera.device == inputs_.camera.device;
        try {
            if (!sameSource) {
                // A device can be open only once.
                *this = SkyFeed(use_);
                source_ = openSkySource(project, sourceWarnings_, progress);
            }
        } catch (const InputError& error) {
            fail(error.problem());
        }
        mapper_.emplace(*camera.view, camera.horizonDeg, wanted.place.northDeg);
        mapped_.reset();
        inputs_ = wanted;
    }
    probeMoment_ = parseMoment(project.environment.time).value_or(Moment::now());
    warnings.insert(warnings.end(), sourceWarnings_.begin(), sourceWarnings_.end());
}

std::shared_ptr<const RgbImage> SkyFeed::skyAt(double videoSeconds, const std::optional<Moment>& moment) {
    try {
        if (source_) {
            update(videoSeconds, moment.value_or(probeMoment_));
        }
    } catch (const InputError& error) {
        fail(error.problem());
    }
    return sky_;
}

void SkyFeed::update(double videoSeconds, const Moment& moment) {
    RigFrame shown = source_->frameAt(videoSeconds, moment, 0);
    // A device that stays silent fails by itself.
    while (use_ == Use::Offline && !shown.frame) {
        shown = source_->frameAt(videoSeconds, moment, 0.25);
    }
    if (shown.frame && shown.frame != mapped_ && mapper_) {
        mapped_ = shown.frame;
        const Vec3 sun = sunDirection(moment.unixSeconds, inputs_.place).cast<float>();
        sky_ = std::make_shared<const RgbImage>(mapper_->map(*shown.frame, shown.bayer, sun));
        problem_.reset();
    }
}

void SkyFeed::fail(const Problem& problem) {
    const Path& file = problem.file.empty() ? inputs_.camera.file : problem.file;
    if (use_ == Use::Offline) {
        throw InputError(file, CaptureText::tr("The sky camera gives no sky. %1").arg(problem.cause), problem.remedy);
    }
    const QString cause = sky_ ? CaptureText::tr("The sky camera has stopped, and its last sky is kept. %1")
                               : CaptureText::tr("The sky camera gives no sky, so it is not used. %1");
    problem_ = {file, cause.arg(problem.cause), problem.remedy};
}

} // namespace penumbra
