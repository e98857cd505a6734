#pragma once

#include <stop_token>

namespace penumbra {

/// The clock on which frames and readings are stamped.
double deviceSeconds();

/// Returns false, and early, if stopped.
bool sleepUntil(double seconds, const std::stop_token& stop);

} // namespace penumbra
