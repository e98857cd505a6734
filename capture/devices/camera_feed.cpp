#include "capture/devices/camera_feed.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"

#include <limits>
#include <utility>

namespace penumbra {

CameraFeed::CameraFeed(double framesPerSecond, bool onDemand)
    : DeviceMeter(onDemand ? std::numeric_limits<double>::infinity() : 2 + 3 / framesPerSecond,
                  {{}, DeviceText::tr("The camera sends no pictures."), DeviceText::tr("Check its cable and power.")}),
      onDemand_(onDemand) {}

void CameraFeed::serve(CameraLink& camera, const std::stop_token& stop) {
    opened();
    std::optional<CameraControls> locked;
    double askedSeconds = 0;
    while (!stop.stop_requested()) {
        std::unique_lock lock(frameMutex_);
        changed_.wait(lock, stop, [&] { return !onDemand_ || demanded_ || locked != controls_; });
        const CameraControls wanted = controls_;
        const bool film = !onDemand_ || demanded_;
        lock.unlock();
        if (locked != wanted) {
            camera.lock(wanted);
            locked = wanted;
            askedSeconds = 0;
        }
        if (deviceSeconds() > askedSeconds + 1) {
            const CameraState told = camera.state();
            askedSeconds = deviceSeconds();
            const std::scoped_lock guard(frameMutex_);
            state_ = told;
        }
        if (std::optional<RigFrame> frame = film ? camera.grab(stop) : std::nullopt) {
            deliver(std::move(*frame));
        } else if (stalled()) {
            throw InputError(silence().file, silence().cause, silence().remedy);
        }
    }
}

void CameraFeed::deliver(RigFrame frame) {
    countDelivery();
    const std::scoped_lock lock(frameMutex_);
    countDropped(std::exchange(taken_, false) ? 0 : 1);
    frame.number = ++number_;
    frame_ = std::move(frame);
    deliveredSeconds_ = deviceSeconds();
    demanded_ = false;
    changed_.notify_all();
}

std::optional<RigFrame> CameraFeed::newest(std::int64_t after, double waitSeconds) {
    // The last frame of a camera on demand may be of any age, which no real camera's is.
    const double freshSeconds = onDemand_ ? deviceSeconds() - 0.05 : 0;
    std::unique_lock lock(frameMutex_);
    changed_.wait_for(lock, std::chrono::duration<double>(waitSeconds), [&] {
        const bool ready = frame_ && frame_->number > after && deliveredSeconds_ >= freshSeconds;
        if (!ready && !std::exchange(demanded_, true)) {
            changed_.notify_all();
        }
        return ready;
    });
    if (!frame_ || frame_->number <= after) {
        return std::nullopt;
    }
    taken_ = true;
    return frame_;
}

std::optional<RigFrame> CameraFeed::peek() const {
    const std::scoped_lock lock(frameMutex_);
    return frame_;
}

void CameraFeed::continueAfter(std::int64_t number) {
    const std::scoped_lock lock(frameMutex_);
    number_ = number;
}

void CameraFeed::setControls(const CameraControls& controls) {
    const std::scoped_lock lock(frameMutex_);
    controls_ = controls;
    changed_.notify_all();
}

CameraState CameraFeed::cameraState() const {
    const std::scoped_lock lock(frameMutex_);
    return state_;
}

} // namespace penumbra
