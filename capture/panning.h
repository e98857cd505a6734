#pragma once

#include "calibration/rig/video_delay.h"
#include "capture/devices/connected_rig.h"

#include <thread>

namespace penumbra {

/// Swings a head that can be aimed left and right about where it is, and turns it back when destroyed.
class HeadSwing {
public:
    static constexpr double degreesPerSecond = 30;

    explicit HeadSwing(ConnectedRig& rig);

private:
    std::jthread thread_;
};

/// Films five seconds of panning, by itself where the head can be aimed and else by the user's hand, and finds the
/// delay in them. Throws InputError and Cancelled.
VideoDelay measureVideoDelay(ConnectedRig& rig, const Camera& camera, const Progress& progress = {});

/// The reading of a frame, if the head has rested for so long that an unknown delay cannot matter.
std::optional<HeadReading> restingReading(const ConnectedRig& rig, const RigFrame& frame, const Lens& lens,
                                          double videoDelayMs);

} // namespace penumbra
