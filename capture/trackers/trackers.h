#pragma once

#include "capture/devices/tracker_feed.h"
#include "projects/records/devices.h"

#include <stop_token>

namespace penumbra {

/// Opens a tracker and passes on its readings until stopped. Throws InputError when it cannot, or no longer can.
void runTracker(const TrackerDevice& device, TrackerFeed& feed, const std::stop_token& stop);

/// What to tell the user when a tracker is open but says nothing.
Problem silenceOf(const TrackerDevice& device);

} // namespace penumbra
