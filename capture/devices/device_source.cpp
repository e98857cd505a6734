#include "capture/devices/device_source.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"
#include "capture/devices/live_rig.h"
#include "capture/footage.h"
#include "capture/recording/recording.h"

namespace penumbra {
namespace {

void requireSizeOfLens(const Frame& frame, const Lens& lens) {
    if (frame.width != lens.width || frame.height != lens.height) {
        throw InputError({},
                         DeviceText::tr("The camera gives %1 x %2 pixels, but the project's lens is for %3 x %4.")
                             .arg(frame.width)
                             .arg(frame.height)
                             .arg(lens.width)
                             .arg(lens.height),
                         DeviceText::tr("Calibrate the lens, or take the camera's size in the Devices panel."));
    }
}

class RigSource : public DeviceSource {
public:
    RigSource(std::shared_ptr<LiveRig> running, const Project& project, Use use)
        : rig_(std::move(running)), use_(use), lens_(project.camera.lens),
          framesPerSecond_(project.video.framesPerSecond), delaySeconds_(project.videoDelayMs / 1000) {}

    [[nodiscard]] Kind kind() const override { return Kind::Device; }
    [[nodiscard]] double framesPerSecond() const override { return framesPerSecond_; }
    [[nodiscard]] int frameCount() const override { return 0; }
    [[nodiscard]] const RigFrame& shown() const override { return shown_; }
    [[nodiscard]] std::shared_ptr<LiveRig> rig() const override { return rig_; }

    void follow(const Project& project, Warnings& warnings, const Progress& progress) override {
        rig_->follow(project, warnings, progress);
        if (!rig_->status().frame) {
            // It is another camera, of which the last one's picture says nothing.
            shown_ = {};
        }
        lens_ = project.camera.lens;
        framesPerSecond_ = project.video.framesPerSecond;
        delaySeconds_ = project.videoDelayMs / 1000;
    }

    std::shared_ptr<const Frame> frameAt(double /*seconds*/, const Pose& /*cameraFromWorld*/) override {
        if (use_ == Use::Live) {
            shown_ = rig_->newestFrame(shown_.number, liveWaitSeconds()).value_or(shown_);
        } else if (use_ == Use::Offline || !shown_.frame) {
            shown_ = awaitWholeFrame();
        }
        if (shown_.frame) {
            requireSizeOfLens(*shown_.frame, lens_);
        }
        return shown_.frame;
    }

private:
    /// The simulated camera is slow only when the machine is, and is sure to answer.
    [[nodiscard]] double liveWaitSeconds() const {
        if (rig_->status().camera.state == DeviceStatus::State::Lost) {
            return 0;
        }
        return rig_->simulated() && !shown_.frame ? 20 : 0.25;
    }

    /// The first frames show a moment before the tracker's first reading.
    [[nodiscard]] bool wasTracked(const RigFrame& frame) const {
        const std::vector<TimedReading> readings = shown_.frame ? std::vector<TimedReading>() : rig_->readingsAfter(0);
        return shown_.frame || (!readings.empty() && readings.front().seconds <= frame.seconds - delaySeconds_);
    }

    /// A result that is kept must not rest on a stale frame, or on a pose that the tracker never gave.
    [[nodiscard]] RigFrame awaitWholeFrame() const {
        const double began = deviceSeconds();
        // A lost camera still holds its last frame.
        const RigStatus atFirst = rig_->status();
        for (std::int64_t seen = atFirst.camera.problem && atFirst.frame ? atFirst.frame->number : shown_.number;;) {
            std::optional<RigFrame> next = rig_->newestFrame(seen, 0.25);
            const RigStatus status = rig_->status();
            const bool tracked = status.tracker.state == DeviceStatus::State::Absent ||
                                 (status.tracker.state == DeviceStatus::State::Running && next && wasTracked(*next));
            if (next && tracked) {
                return std::move(*next);
            }
            seen = next ? next->number : seen;
            const std::optional<Problem>& problem =
                status.camera.problem ? status.camera.problem : status.tracker.problem;
            if (problem && deviceSeconds() > began + 3) {
                throw InputError(problem->file, problem->cause, problem->remedy);
            }
        }
    }

    std::shared_ptr<LiveRig> rig_;
    Use use_;
    Lens lens_;
    double framesPerSecond_;
    double delaySeconds_;
    RigFrame shown_;
};

/// A recording, frame by frame rather than by the clock.
class RecordingSource : public DeviceSource {
public:
    RecordingSource(const Project& project, Warnings& warnings, const Progress& progress)
        : recording_(cameraSetupOf(project.video), warnings, progress), lens_(project.camera.lens),
          delaySeconds_(project.videoDelayMs / 1000) {}

    [[nodiscard]] Kind kind() const override { return Kind::VideoFile; }
    [[nodiscard]] double framesPerSecond() const override { return recording_.framesPerSecond(); }
    [[nodiscard]] int frameCount() const override { return recording_.frameCount(); }
    [[nodiscard]] const RigFrame& shown() const override { return shown_; }

    void follow(const Project& project, Warnings& /*warnings*/, const Progress& /*progress*/) override {
        lens_ = project.camera.lens;
        delaySeconds_ = project.videoDelayMs / 1000;
    }

    std::shared_ptr<const Frame> frameAt(double seconds, const Pose& /*cameraFromWorld*/) override {
        const int index = loopedFrameAt(seconds, framesPerSecond(), frameCount());
        if (shown_.number != index + 1) {
            shown_ = recording_.frame(index);
        }
        shown_.reading = recording_.table().poses.at(shown_.seconds - delaySeconds_);
        requireSizeOfLens(*shown_.frame, lens_);
        return shown_.frame;
    }

private:
    Recording recording_;
    Lens lens_;
    double delaySeconds_;
    RigFrame shown_;
};

} // namespace

std::unique_ptr<DeviceSource> openDeviceSource(const Project& project, DeviceSource::Use use, Warnings& warnings,
                                               const Progress& progress) {
    if (use != DeviceSource::Use::Live && project.video.device->kind == CameraDevice::Kind::Recording) {
        return std::make_unique<RecordingSource>(project, warnings, progress);
    }
    return std::make_unique<RigSource>(LiveRig::connect(project, warnings, progress), project, use);
}

} // namespace penumbra
