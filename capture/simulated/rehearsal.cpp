#include "capture/simulated/rehearsal.h"

#include "projects/records/devices.h"

namespace penumbra {
namespace {

Path siteToFilm(const Project& project) {
    const Video& video = project.video;
    if (video.device && video.device->simulation) {
        return video.device->simulation->site;
    }
    // A blocked-in part has no colours or lamps to be filmed by.
    const auto modelled = std::ranges::find(project.realModels, Shape::File, &PlacedModel::shape);
    return !video.simulatedSite.empty() || modelled == project.realModels.end() ? video.simulatedSite : modelled->file;
}

} // namespace

void simulateDevices(Project& project) {
    const Camera& camera = project.camera;
    const PanTilt rest = panTiltOf(camera.lookAt - camera.position);
    SimulatedTruth truth{.site = siteToFilm(project),
                         .lens = camera.lens,
                         .head = camera.head.value_or(Head{.position = camera.position,
                                                           .panZeroDeg = rest.panDeg,
                                                           .tiltZeroDeg = rest.tiltDeg,
                                                           .cameraRollDeg = camera.rollDeg}),
                         .bayer = project.video.bayer,
                         .response = project.video.response,
                         .videoDelayMs = std::max(project.videoDelayMs, 0.0)};
    truth.head.cameraOffset.setZero();
    project.video = {.framesPerSecond = project.video.framesPerSecond,
                     .bayer = truth.bayer,
                     .response = truth.response,
                     .device = Record(CameraDevice{.kind = CameraDevice::Kind::Simulated,
                                                   .controls = {.exposureMs = SimulatedTruth::nominalExposureMs},
                                                   .simulation = truth}),
                     .time = project.video.time};
    if (!project.tracker) {
        project.tracker = Record(TrackerDevice{.protocol = TrackerDevice::Protocol::Simulated});
    }
}

void startRehearsal(Project& project) {
    project.camera.head.reset();
    project.camera.lens = project.camera.lens.withoutDistortion();
    project.videoDelayMs = 0;
    project.tracker = {};
    project.lensSession = {};
    project.rigSession = {};
    simulateDevices(project);

    SimulatedTruth& truth = *project.video.device.edit().simulation;
    Lens& lens = truth.lens;
    lens.fx *= 0.962;
    lens.fy *= 0.96;
    lens.cx += 0.008 * lens.width;
    lens.cy -= 0.007 * lens.height;
    lens.distortion = {-0.15, 0.06, 0.0007, -0.0004, 0};
    Head& head = truth.head;
    head.position += Vec3d(0.09, -0.06, -0.04);
    head.leanXDeg = 0.7;
    head.leanYDeg = -0.9;
    head.panZeroDeg -= 2.1;
    head.tiltZeroDeg += 0.8;
    head.cameraYawDeg = 0.5;
    head.cameraRollDeg -= 0.4;
    truth.videoDelayMs = 80;
}

void adoptSimulatedTruth(Project& project) {
    const SimulatedTruth truth = project.video.device->simulation.value();
    project.camera.lens = truth.lens;
    project.camera.head = truth.head;
    project.video.response = truth.response;
    project.videoDelayMs = truth.videoDelayMs;
}

} // namespace penumbra
