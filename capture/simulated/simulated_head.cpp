#include "capture/simulated/simulated_head.h"

#include "capture/devices/device_clock.h"

#include <algorithm>

namespace penumbra {

PanTilt SimulatedHead::Move::at(double time) const {
    const double share = std::clamp((time - startSeconds) / seconds, 0.0, 1.0);
    return {std::lerp(from.panDeg, to.panDeg, share), std::lerp(from.tiltDeg, to.tiltDeg, share)};
}

void SimulatedHead::aim(const AimRequest& request) {
    const std::scoped_lock lock(mutex_);
    const double now = deviceSeconds();
    const PanTilt from = moves_.back().at(now);
    const PanTilt& to = request.reading;
    const double wayDeg = std::max(std::abs(to.panDeg - from.panDeg), std::abs(to.tiltDeg - from.tiltDeg));
    const double speed = request.degreesPerSecond > 0 ? std::min(request.degreesPerSecond, fastestDegreesPerSecond)
                                                      : fastestDegreesPerSecond;
    moves_.push_back({now, std::max(wayDeg / speed, 1e-6), from, to});
    while (moves_[1].startSeconds < now - 60) {
        moves_.pop_front();
    }
}

PanTilt SimulatedHead::anglesAt(double seconds) const {
    const std::scoped_lock lock(mutex_);
    return (std::ranges::upper_bound(moves_.begin() + 1, moves_.end(), seconds, {}, &Move::startSeconds) - 1)
        ->at(seconds);
}

PanTilt SimulatedHead::readingAt(double seconds) const {
    const auto counted = [this](double angleDeg) {
        return encoderStepDeg_ > 0 ? std::round(angleDeg / encoderStepDeg_) * encoderStepDeg_ : angleDeg;
    };
    const PanTilt exact = anglesAt(seconds);
    return {counted(exact.panDeg), counted(exact.tiltDeg)};
}

} // namespace penumbra
