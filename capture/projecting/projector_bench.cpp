#include "capture/projecting/projector_bench.h"

#include "calibration/projector/projector_text.h"
#include "capture/devices/device_clock.h"
#include "capture/probing/video_still.h"
#include "projects/records/devices.h"

namespace penumbra {

DeviceBench::DeviceBench(std::shared_ptr<ConnectedRig> rig, const Video& video, Send send)
    : rig_(std::move(rig)), response_(video.response),
      exposureMs_(video.device ? video.device->controls.exposureMs : std::nullopt), send_(std::move(send)) {}

DeviceBench::~DeviceBench() {
    if (factor_ != 1) {
        rig_->overrideExposure(std::nullopt);
    }
}

void DeviceBench::setExposure(double factor) {
    if (factor == factor_) {
        return;
    }
    if (factor == 1) {
        rig_->overrideExposure(std::nullopt);
    } else if (!exposureMs_ || !rig_->overrideExposure(*exposureMs_ * factor / 1000)) {
        throw InputError({}, ProjectorText::tr("This camera's exposure cannot be changed from here."),
                         ProjectorText::tr("Leave the exposure at 0 stops, and lock it in the Devices panel or on the "
                                           "camera."));
    }
    factor_ = factor;
    settledSeconds_ = deviceSeconds() + 0.5;
}

double DeviceBench::show(const Pattern& pattern) {
    send_(pattern);
    return deviceSeconds();
}

RigFrame DeviceBench::frameAfter(double seconds, const Progress& progress) {
    RigFrame frame = awaitRigFrame(*rig_, 0, progress);
    while (frame.seconds <= std::max(seconds, settledSeconds_)) {
        frame = awaitRigFrame(*rig_, frame.number, progress);
    }
    // A camera that has no such exposure takes the nearest, and the photograph would be misread.
    if (factor_ != 1 && frame.exposureSeconds > 0 &&
        std::abs(1000 * frame.exposureSeconds / (exposureMs_.value_or(1) * factor_) - 1) > 0.05) {
        throw InputError({}, ProjectorText::tr("The camera does not offer this exposure."),
                         ProjectorText::tr("Choose one nearer to 0 stops, and use the iris."));
    }
    return frame;
}

} // namespace penumbra
