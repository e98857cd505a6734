#pragma once

#include "capture/devices/device_meter.h"
#include "capture/devices/pose_history.h"

#include <atomic>
#include <condition_variable>

namespace penumbra {

struct AimRequest {
    PanTilt reading;
    double degreesPerSecond = 0; ///< 0 for as fast as it can
};

/// Where a tracker's thread meets those who want its readings. Any thread may call anything.
class TrackerFeed : public DeviceMeter {
public:
    explicit TrackerFeed(Problem whySilent) : DeviceMeter(1, std::move(whySilent)) {}

    /// `raw` is the reading as the device put it, for people to look at.
    void deliver(double seconds, const HeadReading& reading, const QString& raw);

    /// If the tracker is running but has not reported that moment yet, waits a little for it.
    [[nodiscard]] std::optional<HeadReading> readingAt(double seconds) const;
    [[nodiscard]] std::vector<TimedReading> readingsAfter(double seconds) const;

    /// The newest reading, and its raw form.
    [[nodiscard]] std::pair<std::optional<HeadReading>, QString> newest() const;

    /// Only the newest request is kept.
    void requestAim(const AimRequest& request);
    std::optional<AimRequest> takeAim();

    std::atomic<int> listeningPort = 0; ///< 0 unless a UDP port is open

private:
    mutable std::mutex readingsMutex_;
    mutable std::condition_variable delivered_;
    PoseHistory history_;
    QString raw_;
    std::optional<AimRequest> aim_;
};

} // namespace penumbra
