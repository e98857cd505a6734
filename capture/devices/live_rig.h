#pragma once

#include "capture/devices/camera_drivers.h"
#include "capture/devices/camera_feed.h"
#include "capture/devices/device_thread.h"
#include "capture/devices/tracker_feed.h"
#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

class Playback;
class Simulation;

struct RigStatus {
    DeviceStatus camera;
    CameraState cameraState;
    std::optional<RigFrame> frame; ///< the newest, without a reading
    DeviceStatus tracker;
    std::optional<HeadReading> reading; ///< the newest
    QString rawReading;
    int listeningPort = 0;
};

CameraSetup cameraSetupOf(const Video& video);

/// The devices of a project, each on a thread of its own.
class LiveRig : public ConnectedRig {
public:
    /// Starts the devices of a validated project whose video has one. A device can be opened only once, so a rig that
    /// already runs the same ones is shared. It does not wait for them to answer. Throws InputError and Cancelled.
    static std::shared_ptr<LiveRig> connect(const Project& project, Warnings& warnings, const Progress& progress = {});

    /// Takes an edited project, and opens again only a device whose connection changed. One thread at a time may call
    /// it. Throws InputError and Cancelled, and then goes on as before.
    void follow(const Project& project, Warnings& warnings, const Progress& progress = {});

    [[nodiscard]] RigStatus status() const;

    /// Every reading that was stamped later than this, within the last minute.
    [[nodiscard]] std::vector<TimedReading> readingsAfter(double seconds) const;

    [[nodiscard]] std::optional<RigFrame> newestFrame(std::int64_t after, double waitSeconds) const override;
    [[nodiscard]] std::optional<HeadReading> readingAt(double seconds) const override;
    [[nodiscard]] std::optional<Problem> trackerLoss() const override;
    [[nodiscard]] bool canAim() const override;
    void aim(const PanTilt& reading, double degreesPerSecond) override;
    bool overrideExposure(std::optional<double> seconds) override;
    [[nodiscard]] bool simulated() const override;
    void holdUp(std::shared_ptr<const Prop> prop) override;

private:
    /// Copied under the mutex, and then used without it.
    struct Parts {
        CameraSetup setup;
        Record<TrackerDevice> trackerDevice;
        std::shared_ptr<CameraFeed> camera;
        std::shared_ptr<TrackerFeed> tracker; ///< null for a fixed camera
        std::shared_ptr<Simulation> simulation;
        std::shared_ptr<Playback> playback;
        bool simulationTurns = false; ///< or else it looks where the tracker says
        double delaySeconds = 0;
    };

    [[nodiscard]] Parts parts() const;
    void startTracker(Parts& next);
    void startCamera(Parts& next, const CameraControls& controls);
    void passOnControls();

    mutable std::mutex mutex_;
    Parts parts_;
    CameraControls controls_;
    std::optional<double> exposureOverrideSeconds_;

    std::mutex followMutex_;
    Warnings cameraWarnings_;
    std::optional<DeviceThread> cameraThread_;
    std::optional<DeviceThread> trackerThread_;
    std::optional<DeviceThread> senderThread_;
};

} // namespace penumbra
