#pragma once

#include "core/head.h"

#include <deque>

namespace penumbra {

struct TimedReading {
    double seconds = 0;
    HeadReading reading;
};

/// A tracker's readings over time, with their angles unwrapped.
class PoseHistory {
public:
    /// One that is stamped no later than the last replaces it: they arrived together, and it is the newer.
    void add(double seconds, HeadReading reading);
    void forgetBefore(double seconds);

    /// Interpolated. Just after the last reading the motion goes on; in a long silence the last reading holds, and
    /// before the first reading that one does. Nothing if there is none.
    [[nodiscard]] std::optional<HeadReading> at(double seconds) const;

    [[nodiscard]] const std::deque<TimedReading>& readings() const { return readings_; }

private:
    std::deque<TimedReading> readings_;
};

} // namespace penumbra
