#include "capture/probing/video_still.h"

#include "calibration/hdr/hdr_text.h"
#include "capture/devices/device_source.h"
#include "core/frame_colour.h"

namespace penumbra {
namespace {

RigFrame firstFrameOfVideo(const Project& project, const Progress& progress) {
    if (project.video.empty()) {
        throw InputError({}, HdrText::tr("The project has no video to match."),
                         HdrText::tr("Choose the video first, or click fixpoints and set the exposure by hand."));
    }
    Warnings warnings;
    const Pose atRest = cameraFromWorld(project.camera, 0);
    if (project.video.device) {
        const auto source = openDeviceSource(project, DeviceSource::Use::Offline, warnings, progress);
        source->frameAt(0, atRest);
        return source->shown();
    }
    return {openFrameSource(project, warnings, progress)->frameAt(0, atRest), project.video.bayer};
}

} // namespace

hdr::VideoStill takeVideoStill(const Project& project, const ConnectedRig* rig, const Progress& progress) {
    // A camera that is lost keeps its last frame, so only a later one will do.
    const RigFrame frame = rig != nullptr
                               ? awaitRigFrame(*rig, rig->newestFrame(0, 0).value_or(RigFrame()).number, progress)
                               : firstFrameOfVideo(project, progress);
    if (rig != nullptr && project.tracker && !frame.reading) {
        throw InputError({}, HdrText::tr("The tracker does not say where the camera looks."),
                         HdrText::tr("Check it in the Devices panel."));
    }
    const Response& response = project.video.response;
    return {linearPicture(*frame.frame, frame.bayer, response),
            frame.frame->type == SampleType::F32 ? std::numeric_limits<float>::max() : response.decode(0.97F),
            project.camera.lens, cameraFromWorldFor(frame, project.camera)};
}

RigFrame awaitRigFrame(const ConnectedRig& rig, std::int64_t after, const Progress& progress) {
    for (int waits = 0; waits < 300; ++waits) {
        progress.throwIfCancelled();
        if (std::optional<RigFrame> frame = rig.newestFrame(after, 0.1)) {
            if (const std::optional<Problem> loss = rig.trackerLoss()) {
                throw InputError(loss->file, loss->cause, loss->remedy);
            }
            return std::move(*frame);
        }
    }
    throw InputError({}, HdrText::tr("The camera sends no frames."), HdrText::tr("Check it in the Devices panel."));
}

Pose cameraFromWorldFor(const RigFrame& frame, const Camera& camera) {
    if (frame.frame->width != camera.lens.width || frame.frame->height != camera.lens.height) {
        throw InputError({}, HdrText::tr("The camera's pictures are not of the size of the project's lens."),
                         HdrText::tr("Calibrate the lens first."));
    }
    return frame.reading ? cameraFromWorld(camera, *frame.reading) : cameraFromWorld(camera, 0);
}

} // namespace penumbra
