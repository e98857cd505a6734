#pragma once

#include "capture/devices/camera_link.h"
#include "capture/devices/device_meter.h"

#include <condition_variable>

namespace penumbra {

/// Where a camera's thread meets those who want its frames. It holds one frame. Any thread may call anything.
class CameraFeed : public DeviceMeter {
public:
    /// A camera that is on demand takes a picture only while somebody waits for one.
    CameraFeed(double framesPerSecond, bool onDemand);

    /// Serves an open camera on its own thread until stopped. Throws InputError.
    void serve(CameraLink& camera, const std::stop_token& stop);

    /// See ConnectedRig::newestFrame. The frame has no reading.
    [[nodiscard]] std::optional<RigFrame> newest(std::int64_t after, double waitSeconds);

    /// The newest frame, without asking for one or counting it as used.
    [[nodiscard]] std::optional<RigFrame> peek() const;

    /// Makes numbers go on from an earlier camera's, for those who wait for one above the last that they saw.
    void continueAfter(const CameraFeed& earlier);

    void setControls(const CameraControls& controls);
    [[nodiscard]] CameraState cameraState() const;

private:
    void deliver(RigFrame frame, const CameraState& state);

    bool onDemand_;
    mutable std::mutex frameMutex_;
    std::condition_variable_any changed_;
    std::optional<RigFrame> frame_;
    std::int64_t number_ = 0;
    double deliveredSeconds_ = 0;
    bool taken_ = true;
    bool demanded_ = false;
    CameraControls controls_;
    CameraState state_;
};

} // namespace penumbra
