#pragma once

#include "core/error.h"

#include <deque>
#include <mutex>
#include <optional>

namespace penumbra {

struct DeviceStatus {
    enum class State { Absent, Connecting, Running, Lost };

    State state = State::Absent;
    std::optional<Problem> problem; ///< why it is lost
    double perSecond = 0;           ///< frames or readings
    std::int64_t received = 0;
    std::int64_t dropped = 0; ///< frames that nobody took in time, or damaged packets
    int losses = 0;           ///< how often it failed after having run, or came back from a silence
};

/// Counts what a device delivers, and notices when it stops. Any thread may call anything.
class DeviceMeter {
public:
    /// The device is lost after so long without a delivery, and `silence` then says why.
    DeviceMeter(double patienceSeconds, Problem silence);

    /// Returns how many there have been.
    std::int64_t countDelivery();
    void countDropped(std::int64_t count = 1);
    void fail(const Problem& problem);

    /// The device is open, so an earlier failure no longer explains its silence.
    void opened();

    /// Whether nothing has come for too long since it was opened, so that it should be opened again.
    [[nodiscard]] bool stalled() const;
    [[nodiscard]] DeviceStatus status() const;
    [[nodiscard]] const Problem& silence() const { return silence_; }

private:
    double patienceSeconds_;
    Problem silence_;
    mutable std::mutex mutex_;
    DeviceStatus status_{.state = DeviceStatus::State::Connecting};
    std::deque<double> deliveries_; ///< the times of the latest
    double heardSeconds_;
    double openedSeconds_;
};

} // namespace penumbra
