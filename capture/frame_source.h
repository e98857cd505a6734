#pragma once

#include "core/progress.h"
#include "projects/project.h"

#include <memory>

namespace penumbra {

/// Where the video comes from. Used by one thread at a time.
class FrameSource {
public:
    enum class Kind { Still, Sequence, VideoFile, SimulatedRig, Device };

    virtual ~FrameSource() = default;

    [[nodiscard]] virtual Kind kind() const = 0;
    [[nodiscard]] virtual double framesPerSecond() const = 0;

    /// 1 for a still and 0 for a source without an end.
    [[nodiscard]] virtual int frameCount() const = 0;

    /// The frame on show at a time; footage starts again after its end. Only the simulated rig heeds the pose.
    /// The frame has the lens's size, and one channel if the video is Bayer. Throws InputError.
    virtual std::shared_ptr<const Frame> frameAt(double seconds, const Pose& cameraFromWorld) = 0;
};

/// Opens `video` as `camera` films it; a device is for `openDeviceSource`. Throws InputError and Cancelled.
std::unique_ptr<FrameSource> openFrameSource(const Video& video, const Camera& camera, Warnings& warnings,
                                             const Progress& progress = {});

/// As above, and a simulated site that stands outdoors gets the project's daylight.
std::unique_ptr<FrameSource> openFrameSource(const Project& project, Warnings& warnings, const Progress& progress = {});

} // namespace penumbra
