#include "render/showcase/live/eye_trackers.h"

#include "capture/devices/device_thread.h"
#include "capture/trackers/trackers.h"
#include "projects/showcase/equipment.h"
#include "render/show/show_text.h"

namespace penumbra {

struct EyeTrackers::Running {
    explicit Running(const TrackerDevice& wanted)
        : device(wanted), feed(std::make_shared<TrackerFeed>(silenceOf(wanted))),
          thread(feed, [wanted, kept = feed](const std::stop_token& stop) { runTracker(wanted, *kept, stop); }) {}

    TrackerDevice device;
    std::shared_ptr<TrackerFeed> feed;
    DeviceThread thread;
};

std::shared_ptr<EyeTrackers::Running> EyeTrackers::connect(const TrackerDevice& device) {
    static std::mutex mutex;
    static std::vector<std::weak_ptr<Running>> open;
    const std::scoped_lock lock(mutex);
    std::erase_if(open, [](const std::weak_ptr<Running>& entry) { return entry.expired(); });
    for (const std::weak_ptr<Running>& entry : open) {
        if (std::shared_ptr<Running> running = entry.lock(); running && running->device == device) {
            return running;
        }
    }
    auto running = std::make_shared<Running>(device);
    open.push_back(running);
    return running;
}

void EyeTrackers::follow(const Showcase& showcase) {
    showcase_ = showcase;
    std::vector<std::optional<TrackerDevice>> wanted(showcase.observers.size());
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        if (const Record<TrackerDevice>& tracker = showcase.observers[index].tracker) {
            wanted[index] = *tracker;
            wanted[index]->usesPosition = true;
        }
    }
    // First, since a new one may need the port of an old one.
    std::erase_if(trackers_, [&](const std::shared_ptr<Running>& running) {
        return !running || std::ranges::count(wanted, std::optional(running->device)) == 0;
    });
    std::vector<std::shared_ptr<Running>> next(wanted.size());
    std::ranges::transform(wanted, next.begin(),
                           [](const auto& device) { return device ? connect(*device) : nullptr; });
    trackers_ = std::move(next);
}

bool EyeTrackers::any() const {
    return std::ranges::any_of(trackers_, [](const auto& running) { return running != nullptr; });
}

std::vector<std::optional<Vec3d>> EyeTrackers::positions() const {
    std::vector<std::optional<Vec3d>> eyes(trackers_.size());
    for (std::size_t index = 0; index < eyes.size(); ++index) {
        const std::optional<HeadReading> reading =
            trackers_[index] ? trackers_[index]->feed->newest().first : std::nullopt;
        if (reading && reading->position) {
            eyes[index] = cameraFromWorld(showcase_.observers[index].camera, *reading).inverse().translation();
        }
    }
    return eyes;
}

DeviceStatus EyeTrackers::status(std::size_t observer) const {
    return trackers_.at(observer) ? trackers_[observer]->feed->status() : DeviceStatus();
}

Warnings EyeTrackers::problems() const {
    Warnings found;
    for (std::size_t index = 0; index < trackers_.size(); ++index) {
        if (const DeviceStatus now = status(index); now.problem) {
            const QString state = now.received > 0
                                      ? ShowText::tr("The tracker of %1 is lost; its last position is held.")
                                      : ShowText::tr("%1 is not tracked, and stays at its fixed position.");
            found.push_back(
                {{}, state.arg(observerName(showcase_, index)) + ' ' + now.problem->cause, now.problem->remedy});
        }
    }
    return found;
}

} // namespace penumbra
