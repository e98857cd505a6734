#include "capture/simulated/simulated_head.h"

#include "capture/devices/device_clock.h"

#include <algorithm>

namespace penumbra {

SimulatedHead::SimulatedHead(double encoderStepDeg, const Sweep& swing)
    : encoderStepDeg_(encoderStepDeg), swing_(swing), madeSeconds_(deviceSeconds()) {}

PanTilt SimulatedHead::placeAt(double seconds) const {
    const auto next = std::ranges::upper_bound(moves_, seconds, {}, &Move::startSeconds);
    if (next == moves_.begin()) {
        const double phase = 2 * std::numbers::pi * (seconds - madeSeconds_) / swing_.seconds;
        return {swing_.panDeg * std::sin(phase), swing_.tiltDeg * std::sin(2 * phase)};
    }
    const Move& move = *(next - 1);
    const double share = std::min((seconds - move.startSeconds) / move.seconds, 1.0);
    return {std::lerp(move.from.panDeg, move.to.panDeg, share), std::lerp(move.from.tiltDeg, move.to.tiltDeg, share)};
}

void SimulatedHead::aim(const AimRequest& request) {
    const std::scoped_lock lock(mutex_);
    const double now = deviceSeconds();
    const PanTilt from = placeAt(now);
    const PanTilt& to = request.reading;
    const double wayDeg = std::max(std::abs(to.panDeg - from.panDeg), std::abs(to.tiltDeg - from.tiltDeg));
    const double speed = request.degreesPerSecond > 0 ? std::min(request.degreesPerSecond, fastestDegreesPerSecond)
                                                      : fastestDegreesPerSecond;
    moves_.push_back({now, std::max(wayDeg / speed, 1e-6), from, to});
    while (moves_.size() > 1 && moves_[1].startSeconds < now - 60) {
        moves_.pop_front();
    }
}

PanTilt SimulatedHead::anglesAt(double seconds) const {
    const std::scoped_lock lock(mutex_);
    return placeAt(seconds);
}

PanTilt SimulatedHead::readingAt(double seconds) const {
    const auto counted = [this](double angleDeg) {
        return encoderStepDeg_ > 0 ? std::round(angleDeg / encoderStepDeg_) * encoderStepDeg_ : angleDeg;
    };
    const PanTilt exact = anglesAt(seconds);
    return {counted(exact.panDeg), counted(exact.tiltDeg)};
}

} // namespace penumbra
