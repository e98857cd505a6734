#pragma once

#include "capture/projecting/projector_bench.h"
#include "capture/simulated/sensor.h"
#include "capture/simulated/showcase/projector_transport.h"

namespace penumbra {

/// The simulated rig as a late DLP projector and a noisy camera in a dim room. Its clock runs as fast as it is asked.
class SimulatedBench : public ProjectorBench {
public:
    /// Takes the real parts in their true colours, and what the two devices really are.
    SimulatedBench(std::shared_ptr<const Model> site, Projector projector, Camera camera);

    void stage(const Staging& staging, const Progress& progress) override;
    void setExposure(double factor) override { exposure_ = static_cast<float>(factor); }
    double show(const Pattern& pattern) override;
    RigFrame frameAfter(double seconds, const Progress& progress) override;
    [[nodiscard]] Response cameraResponse() const override { return {}; }

    /// Where the card lies in the camera's picture: on a flat, lit place near the middle. Empty if there is none.
    [[nodiscard]] QRect cardArea() const;

private:
    struct Sent {
        double shownSeconds = 0;
        Pattern pattern;
    };

    [[nodiscard]] ProjectorTransport boardTransport(const Board& board, int pose, const Progress& progress) const;

    std::shared_ptr<const Model> site_;
    Projector projector_;
    Camera camera_;
    Sensor sensor_{Bayer::None, 1};
    float exposure_ = 1;
    Staging staging_;
    std::optional<ProjectorTransport> transport_;
    std::vector<Sent> sent_; ///< what is on show, and then what is on its way
    RgbImage radiance_;      ///< under what is on show; empty if that has changed
    std::int64_t frame_ = 0;
};

/// Gives a project's session the simulated camera and projectors that it lacks. As on an installation's first day, each
/// projector differs from what the project says, and the camera stands beside the first.
void simulateShowcaseDevices(Project& project);

/// Carries the simulated camera round the real parts.
void moveSimulatedCamera(Project& project, double panDeg);

} // namespace penumbra
