#pragma once

#include "capture/devices/device_meter.h"
#include "projects/records/showcase.h"

namespace penumbra {

/// Follows the tracked observers of a showcase. A port can be opened only once, so all who follow the same tracker
/// share it.
class EyeTrackers {
public:
    /// Opens the trackers that are new, and closes those that nobody follows any more.
    void follow(const Showcase& showcase);

    [[nodiscard]] bool any() const;

    /// Of each observer: the newest, which holds while its tracker is lost. Nothing before the first.
    [[nodiscard]] std::vector<std::optional<Vec3d>> positions() const;

    [[nodiscard]] DeviceStatus status(std::size_t observer) const;

    /// One for each tracker that is lost, naming its observer.
    [[nodiscard]] Warnings problems() const;

private:
    struct Running;

    static std::shared_ptr<Running> connect(const TrackerDevice& device);

    Showcase showcase_;
    std::vector<std::shared_ptr<Running>> trackers_; ///< null for a fixed observer
};

} // namespace penumbra
