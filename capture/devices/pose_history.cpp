#include "capture/devices/pose_history.h"

#include <algorithm>

namespace penumbra {
namespace {

/// How the head moved during a longer gap is anybody's guess.
constexpr double longestGapSeconds = 1;
constexpr double longestGuessSeconds = 0.05;

HeadReading between(const TimedReading& before, const TimedReading& after, double seconds) {
    const double share = (seconds - before.seconds) / (after.seconds - before.seconds);
    const HeadReading& from = before.reading;
    const HeadReading& to = after.reading;
    HeadReading mixed{std::lerp(from.panDeg, to.panDeg, share), std::lerp(from.tiltDeg, to.tiltDeg, share),
                      std::lerp(from.rollDeg, to.rollDeg, share), to.position};
    if (from.position && to.position) {
        mixed.position = *from.position + (*to.position - *from.position) * share;
    }
    return mixed;
}

} // namespace

void PoseHistory::add(double seconds, HeadReading reading) {
    if (!readings_.empty()) {
        const TimedReading& last = readings_.back();
        for (const auto angleDeg : {&HeadReading::panDeg, &HeadReading::tiltDeg, &HeadReading::rollDeg}) {
            reading.*angleDeg += 360 * std::round((last.reading.*angleDeg - reading.*angleDeg) / 360);
        }
        if (seconds <= last.seconds) {
            readings_.back().reading = reading;
            return;
        }
    }
    readings_.push_back({seconds, reading});
}

void PoseHistory::forgetBefore(double seconds) {
    while (readings_.size() > 1 && readings_[1].seconds < seconds) {
        readings_.pop_front();
    }
}

std::optional<HeadReading> PoseHistory::at(double seconds) const {
    if (readings_.empty()) {
        return std::nullopt;
    }
    const auto after = std::ranges::upper_bound(readings_, seconds, {}, &TimedReading::seconds);
    if (after == readings_.begin()) {
        return after->reading;
    }
    const TimedReading& before = *(after - 1);
    if (after != readings_.end()) {
        return after->seconds - before.seconds > longestGapSeconds ? before.reading : between(before, *after, seconds);
    }
    if (seconds - before.seconds > longestGuessSeconds) {
        return before.reading;
    }
    // The speed is taken over as long a time as it is carried on, so that jitter in the stamps is not magnified.
    const auto base =
        std::ranges::upper_bound(readings_, before.seconds - longestGuessSeconds, {}, &TimedReading::seconds);
    return base == readings_.begin() ? before.reading : between(*(base - 1), before, seconds);
}

} // namespace penumbra
