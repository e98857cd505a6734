#pragma once

#include "capture/devices/camera_link.h"
#include "capture/simulated/outdoors/outdoor_panorama.h"
#include "capture/simulated/panorama_view.h"
#include "capture/simulated/simulated_head.h"

namespace penumbra {

/// The simulated rig as a pair of devices: a camera that is late, noisy and of unknown lens, on a head that leans.
class Simulation {
public:
    /// Traces the site, or finds it in the cache. With a day it stands outdoors, and the day begins now.
    /// Throws InputError and Cancelled.
    Simulation(const SimulatedTruth& truth, Warnings& warnings, const Progress& progress,
               const std::optional<SimulatedDay>& day = {});

    [[nodiscard]] const SimulatedTruth& truth() const { return truth_; }
    [[nodiscard]] const std::optional<SimulatedDay>& day() const { return day_; }
    SimulatedHead& head() { return head_; }
    void holdUp(std::shared_ptr<const Prop> prop);

    /// The camera rides on the simulated head, or looks where `followed` says. The simulation must outlive it.
    std::unique_ptr<CameraLink> openCamera(double framesPerSecond, std::shared_ptr<const TrackerFeed> followed);

    /// Hands the head's readings straight to a feed until stopped.
    void report(TrackerFeed& feed, const std::stop_token& stop) const;

    /// Sends the head's readings to a port of 127.0.0.1, once that is not 0, until stopped. Throws InputError.
    void sendFreeD(const std::atomic<int>& port, int cameraNumber, const std::stop_token& stop);

private:
    class SimulatedCamera;

    [[nodiscard]] std::optional<Moment> momentAt(double seconds) const;
    Frame picture(double seconds, const Pose& cameraFromWorld, const Rgb& sensitivity, const Progress& progress = {});

    SimulatedTruth truth_;
    std::optional<SimulatedDay> day_;
    double beganSeconds_ = 0;
    std::optional<RadiancePanorama> indoors_;
    std::optional<OutdoorPanorama> outdoors_;
    std::mutex outdoorsMutex_;
    PanoramaView view_;
    SimulatedHead head_;
    std::mutex propMutex_;
    std::shared_ptr<const Prop> prop_;
};

} // namespace penumbra
