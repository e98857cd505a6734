#include "capture/devices/camera_feed.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"

#include <limits>
#include <utility>

namespace penumbra {
namespace {

/// Keeps an open camera's controls as they are wanted, and puts back what is no longer locked.
class CameraSettings {
public:
    explicit CameraSettings(CameraLink& camera)
        : camera_(camera), found_(camera.state()), state_(found_), askedSeconds_(deviceSeconds()) {}

    [[nodiscard]] const CameraControls& locked() const { return locked_; }
    [[nodiscard]] const CameraState& state() const { return state_; }

    void follow(const CameraControls& wanted) {
        for (const CameraControl control :
             {CameraControl::Exposure, CameraControl::Gain, CameraControl::WhiteBalance}) {
            if (const std::optional<double>& value = settingOf(wanted, control); value != settingOf(locked_, control)) {
                camera_.set(control, value || isAutomatic(found_, control) ? value : settingOf(found_.values, control));
            }
        }
        if (wanted.exposureMs != locked_.exposureMs) {
            framesInFlight_ = 6;
        }
        if (std::exchange(locked_, wanted) != wanted || deviceSeconds() > askedSeconds_ + 1) {
            state_ = camera_.state();
            askedSeconds_ = deviceSeconds();
        }
    }

    /// In seconds, or 0 where it is uncertain: the frames that were on their way still have the earlier exposure.
    double exposureOfNextFrame() {
        framesInFlight_ = std::max(framesInFlight_ - 1, 0);
        const bool known = framesInFlight_ == 0 && !state_.automaticExposure && !state_.exposureInSteps;
        return known ? state_.values.exposureMs.value_or(0) / 1000 : 0;
    }

private:
    CameraLink& camera_;
    CameraState found_;
    CameraState state_;
    CameraControls locked_;
    double askedSeconds_;
    int framesInFlight_ = 0;
};

} // namespace

CameraFeed::CameraFeed(double framesPerSecond, bool onDemand)
    : DeviceMeter(onDemand ? std::numeric_limits<double>::infinity() : 2 + 3 / framesPerSecond,
                  {{}, DeviceText::tr("The camera sends no pictures."), DeviceText::tr("Check its cable and power.")}),
      onDemand_(onDemand) {}

void CameraFeed::serve(CameraLink& camera, const std::stop_token& stop) {
    opened();
    CameraSettings settings(camera);
    while (!stop.stop_requested()) {
        std::unique_lock lock(frameMutex_);
        state_ = settings.state();
        changed_.wait(lock, stop, [&] { return !onDemand_ || demanded_ || settings.locked() != controls_; });
        const CameraControls wanted = controls_;
        const bool film = !onDemand_ || demanded_;
        lock.unlock();
        settings.follow(wanted);
        if (std::optional<RigFrame> frame = film ? camera.grab(stop) : std::nullopt) {
            frame->exposureSeconds = onDemand_ ? frame->exposureSeconds : settings.exposureOfNextFrame();
            deliver(std::move(*frame), settings.state());
        } else if (stalled()) {
            throw InputError(silence().file, silence().cause, silence().remedy);
        }
    }
}

void CameraFeed::deliver(RigFrame frame, const CameraState& state) {
    countDelivery();
    const std::scoped_lock lock(frameMutex_);
    countDropped(std::exchange(taken_, false) ? 0 : 1);
    state_ = state;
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

void CameraFeed::continueAfter(const CameraFeed& earlier) {
    const std::scoped_lock lock(frameMutex_, earlier.frameMutex_);
    number_ = earlier.number_;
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
