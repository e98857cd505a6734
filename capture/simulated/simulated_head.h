#pragma once

#include "capture/devices/tracker_feed.h"
#include "projects/project.h"

namespace penumbra {

/// A motorised head that remembers where it pointed. Any thread may call anything.
class SimulatedHead {
public:
    static constexpr double fastestDegreesPerSecond = 300;

    /// It swings until it is first aimed.
    explicit SimulatedHead(double encoderStepDeg, const Sweep& swing = {});

    /// Both axes move evenly and arrive together; the speed is that of the one with the longer way.
    void aim(const AimRequest& request);

    /// Exactly, at a time of the last minute.
    [[nodiscard]] PanTilt anglesAt(double seconds) const;

    /// As its encoders tell it.
    [[nodiscard]] PanTilt readingAt(double seconds) const;

private:
    struct Move {
        double startSeconds = 0;
        double seconds = 1;
        PanTilt from;
        PanTilt to;
    };

    /// With the mutex held.
    [[nodiscard]] PanTilt placeAt(double seconds) const;

    double encoderStepDeg_;
    Sweep swing_;
    double madeSeconds_;
    mutable std::mutex mutex_;
    std::deque<Move> moves_;
};

} // namespace penumbra
