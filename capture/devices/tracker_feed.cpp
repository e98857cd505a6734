#include "capture/devices/tracker_feed.h"

#include "capture/devices/device_clock.h"

#include <algorithm>
#include <utility>

namespace penumbra {

void TrackerFeed::deliver(double seconds, const HeadReading& reading, const QString& raw) {
    constexpr double keptSeconds = 70;
    countDelivery();
    const std::scoped_lock lock(readingsMutex_);
    history_.add(seconds, reading);
    history_.forgetBefore(seconds - keptSeconds);
    raw_ = raw;
    delivered_.notify_all();
}

std::optional<HeadReading> TrackerFeed::readingAt(double seconds) const {
    constexpr double longestWaitSeconds = 0.3;
    const bool expected = status().state != DeviceStatus::State::Lost;
    std::unique_lock lock(readingsMutex_);
    const std::deque<TimedReading>& readings = history_.readings();
    // Counted from the last reading, so that a tracker which falls silent holds up one frame and not all.
    const double quietSeconds = readings.empty() ? 0 : deviceSeconds() - readings.back().seconds;
    delivered_.wait_for(lock, std::chrono::duration<double>(expected ? longestWaitSeconds - quietSeconds : 0),
                        [&] { return !readings.empty() && readings.back().seconds >= seconds; });
    return history_.at(seconds);
}

std::vector<TimedReading> TrackerFeed::readingsAfter(double seconds) const {
    const std::scoped_lock lock(readingsMutex_);
    const std::deque<TimedReading>& readings = history_.readings();
    return {std::ranges::upper_bound(readings, seconds, {}, &TimedReading::seconds), readings.end()};
}

std::pair<std::optional<HeadReading>, QString> TrackerFeed::newest() const {
    const std::scoped_lock lock(readingsMutex_);
    const std::deque<TimedReading>& readings = history_.readings();
    return {readings.empty() ? std::nullopt : std::optional(readings.back().reading), raw_};
}

void TrackerFeed::requestAim(const AimRequest& request) {
    const std::scoped_lock lock(readingsMutex_);
    aim_ = request;
}

std::optional<AimRequest> TrackerFeed::takeAim() {
    const std::scoped_lock lock(readingsMutex_);
    return std::exchange(aim_, std::nullopt);
}

} // namespace penumbra
