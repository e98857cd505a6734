#pragma once

#include "capture/devices/connected_rig.h"
#include "capture/frame_source.h"

namespace penumbra {

class LiveRig;

/// Video that comes with its poses.
class DeviceSource : public FrameSource {
public:
    enum class Use {
        Live,    ///< never waits for long: `frameAt` repeats the last frame, and gives null before the first
        Offline, ///< waits for each frame, and fails if the devices do
        Frozen   ///< as Offline, but keeps a camera's first frame, so that pictures and their times can be compared
    };

    /// Takes an edit of the project; unless live, one that keeps the device. Throws InputError and Cancelled.
    virtual void follow(const Project& project, Warnings& warnings, const Progress& progress) = 0;

    /// What `frameAt` last gave, with its reading and its mosaic.
    [[nodiscard]] virtual const RigFrame& shown() const = 0;

    /// Null unless devices are running.
    [[nodiscard]] virtual std::shared_ptr<LiveRig> rig() const { return nullptr; }
};

/// Opens the device of a validated project's video. Throws InputError and Cancelled.
std::unique_ptr<DeviceSource> openDeviceSource(const Project& project, DeviceSource::Use use, Warnings& warnings,
                                               const Progress& progress = {});

} // namespace penumbra
