#include "capture/devices/live_rig.h"

#include "capture/devices/consent.h"
#include "capture/devices/device_clock.h"
#include "capture/recording/recording.h"
#include "capture/simulated/simulation.h"
#include "capture/trackers/trackers.h"

namespace penumbra {

CameraSetup cameraSetupOf(const Video& video) {
    CameraSetup setup{*video.device, video.framesPerSecond, video.bayer};
    setup.device.controls = {};
    return setup;
}

std::shared_ptr<LiveRig> LiveRig::connect(const Project& project, Warnings& warnings, const Progress& progress) {
    static std::mutex listMutex;
    static std::vector<std::weak_ptr<LiveRig>> running;
    std::shared_ptr<LiveRig> rig;
    {
        const std::scoped_lock lock(listMutex);
        std::erase_if(running, [](const std::weak_ptr<LiveRig>& entry) { return entry.expired(); });
        for (const std::weak_ptr<LiveRig>& entry : running) {
            const std::shared_ptr<LiveRig> other = entry.lock();
            if (other && other->parts().setup == cameraSetupOf(project.video) &&
                other->parts().trackerDevice == project.tracker) {
                rig = other;
            }
        }
        if (!rig) {
            rig = std::make_shared<LiveRig>();
            running.push_back(rig);
        }
    }
    rig->follow(project, warnings, progress);
    return rig;
}

void LiveRig::follow(const Project& project, Warnings& warnings, const Progress& progress) {
    const std::scoped_lock alone(followMutex_);
    Parts next = parts();
    const CameraSetup setup = cameraSetupOf(project.video);
    const std::optional<SimulatedDay> day = simulatedDayOf(project);
    const bool newCamera = !next.camera || setup != next.setup || (next.simulation && next.simulation->day() != day);
    const bool newTracker = project.tracker != next.trackerDevice;
    const bool wasJoined = next.simulation || next.playback;
    if (newCamera) {
        Warnings found;
        next.simulation = setup.device.kind == CameraDevice::Kind::Simulated
                              ? std::make_shared<Simulation>(*setup.device.simulation, found, progress, day)
                              : nullptr;
        next.playback = setup.device.kind == CameraDevice::Kind::Recording
                            ? std::make_shared<Playback>(setup, found, progress)
                            : nullptr;
        cameraWarnings_ = std::move(found);
    }
    next.setup = setup;
    next.trackerDevice = project.tracker;
    next.delaySeconds = project.videoDelayMs / 1000;
    // A simulated camera and its tracker are joined by the head, and a recording brings its own readings.
    const bool joined = wasJoined || next.simulation || next.playback;
    if (newTracker || (newCamera && joined)) {
        startTracker(next);
    }
    if (newCamera || (newTracker && joined)) {
        startCamera(next, project.video.device->controls);
    }
    const std::scoped_lock lock(mutex_);
    parts_ = std::move(next);
    controls_ = project.video.device->controls;
    passOnControls();
    warnings.insert(warnings.end(), cameraWarnings_.begin(), cameraWarnings_.end());
}

void LiveRig::startTracker(Parts& next) {
    senderThread_.reset();
    trackerThread_.reset();
    next.tracker.reset();
    next.simulationTurns = false;
    if (!next.trackerDevice || next.playback) {
        return;
    }
    const TrackerDevice device = *next.trackerDevice;
    const auto feed = std::make_shared<TrackerFeed>(silenceOf(device));
    const std::shared_ptr<Simulation> simulation = next.simulation;
    next.tracker = feed;
    if (simulation && device.protocol == TrackerDevice::Protocol::Simulated) {
        next.simulationTurns = true;
        trackerThread_.emplace(feed, [=](const std::stop_token& stop) { simulation->report(*feed, stop); });
        return;
    }
    trackerThread_.emplace(feed, [=](const std::stop_token& stop) { runTracker(device, *feed, stop); });
    if (simulation && simulation->truth().sendsFreeD && device.protocol == TrackerDevice::Protocol::FreeD &&
        device.listens()) {
        next.simulationTurns = true;
        senderThread_.emplace(std::make_shared<DeviceMeter>(0, Problem()), [=](const std::stop_token& stop) {
            simulation->sendFreeD(feed->listeningPort, device.cameraNumber.value_or(1), stop);
        });
    }
}

void LiveRig::startCamera(Parts& next, const CameraControls& controls) {
    cameraThread_.reset();
    const CameraSetup setup = next.setup;
    const auto feed = std::make_shared<CameraFeed>(setup.framesPerSecond, next.simulation || next.playback);
    if (next.camera) {
        feed->continueAfter(*next.camera);
    }
    feed->setControls(controls);
    next.camera = feed;
    const std::shared_ptr<Simulation> simulation = next.simulation;
    const std::shared_ptr<Playback> playback = next.playback;
    const std::shared_ptr<TrackerFeed> followed = next.simulationTurns ? nullptr : next.tracker;
    cameraThread_.emplace(feed, [=](const std::stop_token& stop) {
        if (simulation) {
            feed->serve(*simulation->openCamera(setup.framesPerSecond, followed), stop);
        } else if (playback) {
            feed->serve(*playback->openCamera(), stop);
        } else {
            if (const std::optional<Connection> connection = Connection::of(setup.device)) {
                connection->require();
            }
            feed->serve(*CameraDrivers::load().open(setup), stop);
        }
    });
}

LiveRig::Parts LiveRig::parts() const {
    const std::scoped_lock lock(mutex_);
    return parts_;
}

void LiveRig::passOnControls() {
    CameraControls wanted = controls_;
    if (exposureOverrideSeconds_) {
        wanted.exposureMs = *exposureOverrideSeconds_ * 1000;
    }
    parts_.camera->setControls(wanted);
}

RigStatus LiveRig::status() const {
    const Parts now = parts();
    RigStatus told{now.camera->status(), now.camera->cameraState(), now.camera->peek()};
    if (now.tracker) {
        told.tracker = now.tracker->status();
        std::tie(told.reading, told.rawReading) = now.tracker->newest();
        told.listeningPort = now.tracker->listeningPort;
    } else if (now.playback) {
        told.reading = readingAt(deviceSeconds());
    }
    return told;
}

std::vector<TimedReading> LiveRig::readingsAfter(double seconds) const {
    const Parts now = parts();
    return now.tracker ? now.tracker->readingsAfter(seconds) : std::vector<TimedReading>();
}

std::optional<RigFrame> LiveRig::newestFrame(std::int64_t after, double waitSeconds) const {
    const Parts now = parts();
    std::optional<RigFrame> frame = now.camera->newest(after, waitSeconds);
    if (frame && now.tracker) {
        frame->reading = now.tracker->readingAt(frame->seconds - now.delaySeconds);
    } else if (frame && now.playback) {
        frame->reading = now.playback->readingAt(frame->seconds, now.delaySeconds);
    }
    return frame;
}

std::optional<HeadReading> LiveRig::readingAt(double seconds) const {
    const Parts now = parts();
    if (now.playback) {
        return now.playback->readingAt(seconds, 0);
    }
    return now.tracker ? now.tracker->readingAt(seconds) : std::nullopt;
}

std::optional<Problem> LiveRig::trackerLoss() const {
    const Parts now = parts();
    return now.tracker ? now.tracker->status().problem : std::nullopt;
}

bool LiveRig::canAim() const {
    const Parts now = parts();
    return now.simulationTurns || (now.tracker && now.trackerDevice->protocol == TrackerDevice::Protocol::Visca);
}

void LiveRig::aim(const PanTilt& reading, double degreesPerSecond) {
    const Parts now = parts();
    if (now.simulationTurns) {
        now.simulation->head().aim({reading, degreesPerSecond});
    } else if (now.tracker) {
        now.tracker->requestAim({reading, degreesPerSecond});
    }
}

bool LiveRig::overrideExposure(std::optional<double> seconds) {
    const std::scoped_lock lock(mutex_);
    const CameraState state = parts_.camera->cameraState();
    const bool settable = parts_.simulation || (state.values.exposureMs && !state.exposureInSteps);
    exposureOverrideSeconds_ = settable ? seconds : std::nullopt;
    passOnControls();
    return settable;
}

bool LiveRig::simulated() const {
    return parts().simulation != nullptr;
}

void LiveRig::holdUp(std::shared_ptr<const Prop> prop) {
    if (const std::shared_ptr<Simulation> simulation = parts().simulation) {
        simulation->holdUp(std::move(prop));
    }
}

} // namespace penumbra
