#include "capture/devices/device_meter.h"

#include "capture/devices/device_clock.h"

#include <algorithm>
#include <utility>

namespace penumbra {
namespace {

constexpr double rateWindowSeconds = 2;

} // namespace

DeviceMeter::DeviceMeter(double patienceSeconds, Problem silence)
    : patienceSeconds_(patienceSeconds), silence_(std::move(silence)), heardSeconds_(deviceSeconds()),
      openedSeconds_(heardSeconds_) {}

std::int64_t DeviceMeter::countDelivery() {
    const std::scoped_lock lock(mutex_);
    const double before = std::exchange(heardSeconds_, deviceSeconds());
    // A cable that was out for a while raises no error on UDP or on a serial line.
    if (status_.state == DeviceStatus::State::Running && heardSeconds_ - before > patienceSeconds_) {
        ++status_.losses;
    }
    deliveries_.push_back(heardSeconds_);
    while (deliveries_.size() > 2 && deliveries_.front() < heardSeconds_ - rateWindowSeconds) {
        deliveries_.pop_front();
    }
    status_.state = DeviceStatus::State::Running;
    status_.problem.reset();
    return ++status_.received;
}

void DeviceMeter::countDropped(std::int64_t count) {
    const std::scoped_lock lock(mutex_);
    status_.dropped += count;
}

void DeviceMeter::fail(const Problem& problem) {
    const std::scoped_lock lock(mutex_);
    status_.losses += status_.state == DeviceStatus::State::Running ? 1 : 0;
    status_.state = DeviceStatus::State::Lost;
    status_.problem = problem;
    deliveries_.clear();
}

void DeviceMeter::opened() {
    const std::scoped_lock lock(mutex_);
    openedSeconds_ = deviceSeconds();
    if (status_.problem) {
        status_.problem = silence_;
    }
}

bool DeviceMeter::stalled() const {
    const std::scoped_lock lock(mutex_);
    return deviceSeconds() - std::max(heardSeconds_, openedSeconds_) > 2 * patienceSeconds_;
}

DeviceStatus DeviceMeter::status() const {
    const std::scoped_lock lock(mutex_);
    DeviceStatus now = status_;
    const double quietSeconds = deviceSeconds() - heardSeconds_;
    const double allowedSeconds = patienceSeconds_ * (now.state == DeviceStatus::State::Connecting ? 3 : 1);
    if (!now.problem && quietSeconds > allowedSeconds) {
        now.state = DeviceStatus::State::Lost;
        now.problem = silence_;
    }
    if (!now.problem && deliveries_.size() > 1 && quietSeconds < rateWindowSeconds) {
        now.perSecond =
            static_cast<double>(deliveries_.size() - 1) / std::max(deliveries_.back() - deliveries_.front(), 1e-3);
    }
    return now;
}

} // namespace penumbra
