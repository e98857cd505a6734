#include "capture/simulated/simulation.h"

#include "capture/devices/device_clock.h"
#include "capture/simulated/played_tracker.h"
#include "capture/simulated/sensor.h"

namespace penumbra {
namespace {

constexpr double readingPeriodSeconds = 0.01;
constexpr double neutralK = 6500;

double meanLevelOf(const Frame& picture) {
    constexpr std::size_t stride = std::size_t{4} * 97;
    double sum = 0;
    int count = 0;
    for (std::size_t green = 1; green < picture.bytes.size(); green += stride, ++count) {
        sum += picture.bytes[green];
    }
    return sum / count;
}

} // namespace

class Simulation::SimulatedCamera : public CameraLink {
public:
    SimulatedCamera(Simulation& simulation, double framesPerSecond, std::shared_ptr<const TrackerFeed> followed)
        : simulation_(simulation), sensor_(simulation.truth_.bayer, simulation.truth_.noise),
          framesPerSecond_(framesPerSecond), followed_(std::move(followed)) {}

    /// Draws the frame that a real camera would have delivered last, and stamps it so however long the drawing takes.
    std::optional<RigFrame> grab(const std::stop_token& stop) override {
        const SimulatedTruth& truth = simulation_.truth_;
        tick_ = std::max(tick_ + 1, static_cast<std::int64_t>(deviceSeconds() * framesPerSecond_));
        const double arrivalSeconds = static_cast<double>(tick_) / framesPerSecond_;
        if (!sleepUntil(arrivalSeconds, stop)) {
            return std::nullopt;
        }
        const double takenSeconds = arrivalSeconds - truth.videoDelayMs / 1000;
        Frame picture =
            simulation_.picture(takenSeconds, truth.head.cameraFromWorld(anglesAt(takenSeconds)), sensitivity());
        const double exposureSeconds = exposureMs_ / 1000;
        if (!controls_.exposureMs) {
            exposureMs_ =
                std::clamp(exposureMs_ * std::clamp(118 / (meanLevelOf(picture) + 1), 0.5, 2.0), 0.01, 1000.0);
        }
        std::unique_lock guard(simulation_.propMutex_);
        const std::shared_ptr<const Prop> prop = simulation_.prop_;
        guard.unlock();
        if (prop) {
            prop->paint(picture, truth.lens);
        }
        return RigFrame{.frame = std::make_shared<const Frame>(sensor_.expose(std::move(picture), tick_)),
                        .bayer = truth.bayer,
                        .seconds = arrivalSeconds,
                        .exposureSeconds = exposureSeconds,
                        .moment = simulation_.momentAt(takenSeconds)};
    }

    void set(CameraControl control, std::optional<double> value) override {
        settingOf(controls_, control) = value;
        exposureMs_ = controls_.exposureMs.value_or(exposureMs_);
    }

    CameraState state() override {
        return {.values = {exposureMs_, controls_.gain.value_or(0), controls_.whiteBalanceK.value_or(neutralK)},
                .automaticExposure = !controls_.exposureMs};
    }

private:
    [[nodiscard]] HeadReading anglesAt(double seconds) const {
        if (followed_) {
            return followed_->readingAt(seconds).value_or(HeadReading());
        }
        const PanTilt angles = simulation_.head_.anglesAt(seconds);
        return {angles.panDeg, angles.tiltDeg};
    }

    /// Balancing for a warmer light makes the picture bluer.
    [[nodiscard]] Rgb sensitivity() const {
        const double warmth = std::pow(controls_.whiteBalanceK.value_or(neutralK) / neutralK, 0.7);
        const double gain = std::pow(10, std::min(controls_.gain.value_or(0), 100.0) / 20);
        return (Vec3d(warmth, 1, 1 / warmth) * gain * exposureMs_ / SimulatedTruth::nominalExposureMs).cast<float>();
    }

    Simulation& simulation_;
    Sensor sensor_;
    double framesPerSecond_;
    std::shared_ptr<const TrackerFeed> followed_;
    CameraControls controls_;
    double exposureMs_ = SimulatedTruth::nominalExposureMs;
    std::int64_t tick_ = 0;
};

Simulation::Simulation(const SimulatedTruth& truth, Warnings& warnings, const Progress& progress,
                       const std::optional<SimulatedDay>& day)
    : truth_(truth), day_(day), view_(truth.lens), head_(truth.encoderStepDeg) {
    if (day) {
        outdoors_.emplace(truth.site, truth.head.position.cast<float>(), panoramaGridAround(truth.lens, truth.head),
                          day->weather, warnings);
        picture(beganSeconds_, truth.head.cameraFromWorld({}), Rgb::Ones(), progress);
    } else {
        indoors_ = radiancePanoramaOf(readLitSite(truth.site, warnings), truth.lens, truth.head, progress);
    }
    beganSeconds_ = deviceSeconds();
}

std::optional<Moment> Simulation::momentAt(double seconds) const {
    return day_ ? std::optional(day_->after(seconds - beganSeconds_)) : std::nullopt;
}

Frame Simulation::picture(double seconds, const Pose& cameraFromWorld, const Rgb& sensitivity,
                          const Progress& progress) {
    const Mat3 aim = cameraFromWorld.linear().transpose().cast<float>();
    if (const std::optional<Moment> moment = momentAt(seconds); moment && outdoors_) {
        const std::scoped_lock lock(outdoorsMutex_);
        return view_.picture(outdoors_->seenAt(moment->unixSeconds, truth_.lens, aim, progress), aim, sensitivity,
                             truth_.response);
    }
    return indoors_ ? view_.picture(*indoors_, aim, sensitivity, truth_.response) : Frame();
}

void Simulation::holdUp(std::shared_ptr<const Prop> prop) {
    const std::scoped_lock lock(propMutex_);
    prop_ = std::move(prop);
}

std::unique_ptr<CameraLink> Simulation::openCamera(double framesPerSecond,
                                                   std::shared_ptr<const TrackerFeed> followed) {
    return std::make_unique<SimulatedCamera>(*this, framesPerSecond, std::move(followed));
}

void Simulation::report(TrackerFeed& feed, const std::stop_token& stop) const {
    const double began = deviceSeconds();
    // A thread that was held up catches up, so no reading is ever missing.
    for (std::int64_t count = 0;; ++count) {
        const double seconds = began + static_cast<double>(count) * readingPeriodSeconds;
        if (!sleepUntil(seconds, stop)) {
            return;
        }
        const PanTilt reading = head_.readingAt(seconds);
        feed.deliver(seconds, {reading.panDeg, reading.tiltDeg}, {});
    }
}

void Simulation::sendFreeD(const std::atomic<int>& port, int cameraNumber, const std::stop_token& stop) {
    while (port == 0) {
        if (!sleepUntil(deviceSeconds() + 0.002, stop)) {
            return;
        }
    }
    PlayedTracker({.port = port, .cameraNumber = cameraNumber}, {}).run(head_, stop);
}

} // namespace penumbra
