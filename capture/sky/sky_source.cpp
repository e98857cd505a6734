#include "capture/sky/sky_source.h"

#include "calibration/sky/sun_finder.h"
#include "capture/devices/consent.h"
#include "capture/devices/live_rig.h"
#include "capture/footage.h"
#include "capture/simulated/outdoors/all_sky_camera.h"
#include "core/frame_colour.h"
#include "core/io/picture_file.h"
#include "core/io/video_reader.h"

namespace penumbra {
namespace {

class FiledSky : public SkySource {
public:
    explicit FiledSky(Footage footage) : footage_(std::move(footage)) {}

    RigFrame frameAt(double videoSeconds, const Moment& /*moment*/, double /*waitSeconds*/) override {
        return {footage_.frameAt(videoSeconds, Pose::Identity())};
    }

    [[nodiscard]] bool changes() const override { return footage_.frameCount() > 1; }

private:
    Footage footage_;
};

class FilmedSky : public SkySource {
public:
    FilmedSky(const CameraDevice& device, Warnings& warnings, const Progress& progress)
        : connection_(Connection::of(device)) {
        Project alone;
        alone.video.device = Record(device);
        // Such cameras may send a picture every few seconds, and are given up after three that are missing.
        alone.video.framesPerSecond =
            device.kind == CameraDevice::Kind::Rtsp || device.kind == CameraDevice::Kind::Gstreamer ? 1 : 30;
        rig_ = LiveRig::connect(alone, warnings, progress);
    }

    RigFrame frameAt(double /*videoSeconds*/, const Moment& /*moment*/, double waitSeconds) override {
        if (std::optional<RigFrame> next = rig_->newestFrame(shown_.number, waitSeconds)) {
            shown_ = std::move(*next);
        } else if (const std::optional<Problem> problem = rig_->status().camera.problem) {
            if (connection_ && !connection_->agreed()) {
                throw InputError({}, problem->cause,
                                 CaptureText::tr("If you trust it, press Allow on the sky camera's page of Calibrate > "
                                                 "Daylight, or give a command --allow-devices."));
            }
            throw InputError(problem->file, problem->cause, problem->remedy);
        }
        return shown_;
    }

private:
    std::optional<Connection> connection_;
    std::shared_ptr<LiveRig> rig_;
    RigFrame shown_;
};

class MadeUpSky : public SkySource {
public:
    explicit MadeUpSky(const Weather& weather)
        : weather_(weather), camera_(SimulatedSkyCamera::trueView(), weather.place.northDeg) {}

    RigFrame frameAt(double /*videoSeconds*/, const Moment& moment, double /*waitSeconds*/) override {
        constexpr double framesPerSecond = 8;
        const std::int64_t number = frameNumberAt(moment.unixSeconds, framesPerSecond);
        if (!shown_.frame || number != shown_.number) {
            shown_.frame = std::make_shared<const Frame>(
                camera_.picture(weather_.at(static_cast<double>(number) / framesPerSecond)));
            shown_.number = number;
        }
        return shown_;
    }

private:
    Weather weather_;
    SimulatedSkyCamera camera_;
    RigFrame shown_;
};

} // namespace

std::unique_ptr<SkySource> openSkySource(const Project& project, Warnings& warnings, const Progress& progress) {
    const SkyCamera camera = project.daylight->skyCamera.value_or(SkyCamera());
    if (camera.device) {
        return std::make_unique<FilmedSky>(*camera.device, warnings, progress);
    }
    if (camera.simulated) {
        return std::make_unique<MadeUpSky>(
            Weather{project.place.value_or(GeoPlace()), project.daylight->simulatedCloud});
    }
    if (camera.file.empty()) {
        throw InputError({}, CaptureText::tr("The sky camera has no source."),
                         CaptureText::tr("Choose a device or a file in Calibrate > Daylight."));
    }
    if (isPictureFile(camera.file)) {
        Footage still(FrameSource::Kind::Still, 1, 1, {});
        still.show(0, readPicture(camera.file, false, warnings));
        return std::make_unique<FiledSky>(std::move(still));
    }
    const auto reader = std::make_shared<VideoReader>(camera.file, false, warnings, progress);
    return std::make_unique<FiledSky>(Footage(FrameSource::Kind::VideoFile, reader->frameCount(),
                                              reader->framesPerSecond(),
                                              [reader](int index) { return reader->read(index); }));
}

SkyStill skyStillOf(const Frame& frame, Bayer bayer) {
    return {colourFrame(frame, bayer), findSunInSky(linearPicture(frame, bayer, {}))};
}

SkyStill takeSkyStill(SkySource& source, const Moment& moment, const Progress& progress) {
    RigFrame taken;
    // A device that stays silent fails by itself.
    while (!taken.frame) {
        progress.throwIfCancelled();
        taken = source.frameAt(0, moment, 0.25);
    }
    return skyStillOf(*taken.frame, taken.bayer);
}

} // namespace penumbra
