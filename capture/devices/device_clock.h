#pragma once

#include <cstdint>
#include <stop_token>

namespace penumbra {

/// The clock on which frames and readings are stamped.
double deviceSeconds();

/// A recent time of the wall clock, in microseconds since 1970, on that clock. Now, if it is not recent.
double deviceSecondsOfWallClock(std::int64_t microseconds);

/// Returns false, and early, if stopped.
bool sleepUntil(double seconds, const std::stop_token& stop);

} // namespace penumbra
