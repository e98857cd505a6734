#include "projects/validate_capture.h"

#include "projects/records/daylight_setup.h"
#include "projects/records/devices.h"
#include "projects/validate_daylight.h"
#include "projects/value_checker.h"

namespace penumbra {
namespace {

class CaptureValidator : public ValueChecker {
public:
    static constexpr double longestDelayMs = 5000;

    using ValueChecker::ValueChecker;

    void check(const QString& place, const Camera& camera) const {
        check(place, camera.lens);
        require(place + ".position", camera.position, farthestMetres);
        require(place + ".look_at", camera.lookAt, farthestMetres);
        refuseIf((camera.lookAt - camera.position).norm() < 1e-6,
                 ProjectText::tr("\"%1.look_at\" is the camera's own position.").arg(place),
                 ProjectText::tr("Give a point in front of the camera."));
        require(place + ".roll", camera.rollDeg, -360, 360);
        if (camera.head) {
            check(place + ".head", *camera.head);
        }
        require(place + ".sweep.pan", camera.sweep.panDeg, -360, 360);
        require(place + ".sweep.tilt", camera.sweep.tiltDeg, -180, 180);
        require(place + ".sweep.seconds", camera.sweep.seconds, shortestSeconds, longestSeconds);
    }

    void check(Video& video) {
        const std::array given{!video.file.empty(), !video.frames.empty(), !video.simulatedSite.empty(),
                               static_cast<bool>(video.device)};
        refuseIf(std::ranges::count(given, true) > 1, ProjectText::tr("The video has more than one source."),
                 ProjectText::tr("Keep one of \"file\", \"frames\", \"simulated_site\" and \"device\"."));
        require("video.frames_per_second", video.framesPerSecond, 1e-3, 1000);
        require("video.response.parameter", video.response.parameter, 0.01, 100);
        clamp("video.simulated_noise", video.simulatedNoise, 0.0, 64.0);
        if (video.device) {
            check("video.device", *video.device);
        }
    }

    void check(const QString& place, const TrackerDevice& tracker) const {
        const bool visca = tracker.protocol == TrackerDevice::Protocol::Visca;
        refuseIf(tracker.link == TrackerDevice::Link::SonyIp && !visca,
                 ProjectText::tr("Only VISCA is sent over the link \"sony_ip\"."),
                 ProjectText::tr("Give \"udp\", \"tcp\" or \"serial\"."));
        require(place + ".port", tracker.port, 0, 65535);
        require(place + ".baud", tracker.baud, 1200, 4e6);
        require(place + ".camera_number", tracker.cameraNumber.value_or(1), visca ? 1 : 0, visca ? 7 : 255);
        require(place + ".pan_counts_per_turn", tracker.panCountsPerTurn, 4, 1e10);
        require(place + ".tilt_counts_per_turn", tracker.tiltCountsPerTurn, 4, 1e10);
    }

    void check(const SkyCamera& camera) const {
        const QString place = "daylight.sky_camera";
        const std::array given{!camera.file.empty(), camera.device.has_value(), camera.simulated};
        refuseIf(std::ranges::count(given, true) > 1, ProjectText::tr("The sky camera has more than one source."),
                 ProjectText::tr("Keep one of \"file\", \"device\" and \"simulated\"."));
        if (camera.device) {
            refuseIf(camera.device->kind == CameraDevice::Kind::Simulated,
                     ProjectText::tr("The simulated rig's camera cannot be the sky camera."),
                     ProjectText::tr("Give \"simulated\": true instead of a device."));
            check(place + ".device", *camera.device);
        }
        require(place + ".horizon", camera.horizonDeg, 0, 60);
        if (const std::optional<SkyView>& view = camera.view) {
            check(place + ".view", view->lens);
            require(place + ".view.heading", view->headingDeg, -360, 360);
            require(place + ".view.lean_east", view->leanEastDeg, -90, 90);
            require(place + ".view.lean_north", view->leanNorthDeg, -90, 90);
        }
    }

private:
    void refuseIf(bool wrong, const QString& cause, const QString& remedy) const {
        if (wrong) {
            throw InputError(source(), cause, remedy);
        }
    }

    void check(const QString& place, const Lens& lens) const {
        require(place + ".size", lens.width, 2, 16384);
        require(place + ".size", lens.height, 2, 16384);
        // From a field of view of 175 degrees to one of a tenth of a degree.
        require(place + ".fx", lens.fx, lens.width / 46.0, lens.width * 600.0);
        require(place + ".fy", lens.fy, lens.height / 46.0, lens.width * 600.0);
        require(place + ".cx", lens.cx, -4.0 * lens.width, 5.0 * lens.width);
        require(place + ".cy", lens.cy, -4.0 * lens.height, 5.0 * lens.height);
        for (const double coefficient : lens.distortion) {
            require(place + ".distortion", coefficient, -1e4, 1e4);
        }
        refuseIf(lens.model == LensModel::Fisheye && lens.distortion[4] != 0,
                 ProjectText::tr("A fish-eye lens has four coefficients of distortion, not five."),
                 ProjectText::tr("Give k1, k2, k3, k4 and 0."));
    }

    void check(const QString& place, const Head& head) const {
        require(place + ".position", head.position, farthestMetres);
        require(place + ".camera_offset", head.cameraOffset, 100);
        for (const double angleDeg :
             {head.leanXDeg, head.leanYDeg, head.panZeroDeg, head.tiltZeroDeg, head.cameraYawDeg, head.cameraRollDeg}) {
            require(place, angleDeg, -largestAngleDeg, largestAngleDeg);
        }
    }

    void check(const QString& name, const CameraDevice& device) const {
        for (const int side : device.size) {
            require(name + ".size", side, 0, 16384);
        }
        require(name + ".exposure_ms", device.controls.exposureMs.value_or(1), 1e-4, 60000);
        require(name + ".gain", device.controls.gain.value_or(0), -100, 65535);
        require(name + ".white_balance_k", device.controls.whiteBalanceK.value_or(6500), 1000, 40000);
        refuseIf(device.kind == CameraDevice::Kind::Simulated && !device.simulation,
                 ProjectText::tr("The simulated camera has nothing to film."),
                 ProjectText::tr("Add \"video.device.simulation\"."));
        if (const std::optional<SimulatedTruth>& truth = device.simulation) {
            const QString place = name + ".simulation";
            check(place, truth->lens);
            check(place + ".head", truth->head);
            refuseIf(!truth->head.cameraOffset.isZero(0),
                     ProjectText::tr("The simulated camera's lens cannot stand off the axes of its head."),
                     ProjectText::tr("Remove \"%1\".").arg(place + ".head.camera_offset"));
            require(place + ".response.parameter", truth->response.parameter, 0.01, 100);
            require(place + ".video_delay_ms", truth->videoDelayMs, 0, longestDelayMs);
            require(place + ".encoder_step", truth->encoderStepDeg, 0, 10);
            require(place + ".noise", truth->noise, 0, 64);
        }
    }
};

} // namespace

void validateCamera(const QString& place, const Camera& camera, const Path& source) {
    Warnings none;
    CaptureValidator(source, none).check(place, camera);
}

void validateTracker(const QString& place, const TrackerDevice& tracker, const Path& source) {
    Warnings none;
    CaptureValidator(source, none).check(place, tracker);
}

void validateCapture(Project& project, const Path& source, Warnings& warnings) {
    CaptureValidator validator(source, warnings);
    validator.check("camera", project.camera);
    validator.check(project.video);
    if (project.tracker) {
        validator.check("tracker", *project.tracker);
    }
    validateDaylight(project, source, warnings);
    if (project.daylight && project.daylight->skyCamera) {
        validator.check(*project.daylight->skyCamera);
    }
    validator.require("video_delay_ms", project.videoDelayMs, -CaptureValidator::longestDelayMs,
                      CaptureValidator::longestDelayMs);
}

} // namespace penumbra
