#pragma once

#include "calibration/projector/patterns.h"
#include "capture/devices/connected_rig.h"
#include "core/progress.h"
#include "projects/records/reflectance_session.h"

namespace penumbra {

/// A projector, and a camera that watches it. One thread at a time uses it. All may throw InputError and Cancelled.
class ProjectorBench {
public:
    /// What the user has set up. The simulated bench does the same by itself.
    struct Staging {
        Placement objectPose;
        std::optional<double> card; ///< its reflectance
        std::optional<Board> board; ///< in place of the real parts
        int boardPose = 0;
        bool covered = false; ///< the projector's lens
        bool operator==(const Staging&) const = default;
    };

    virtual ~ProjectorBench() = default;

    virtual void stage(const Staging& staging, const Progress& progress) = 0;

    /// As a factor on the project's.
    virtual void setExposure(double factor) = 0;

    /// Returns when it was sent, on the frames' clock.
    virtual double show(const Pattern& pattern) = 0;

    /// The first frame that arrives after a time.
    virtual RigFrame frameAfter(double seconds, const Progress& progress) = 0;

    [[nodiscard]] virtual Response cameraResponse() const = 0;
};

/// The project's camera, and a projector that `send` gives its pictures to.
class DeviceBench : public ProjectorBench {
public:
    using Send = std::function<void(const Pattern&)>;

    DeviceBench(std::shared_ptr<ConnectedRig> rig, const Video& video, Send send);
    ~DeviceBench() override;
    DeviceBench(const DeviceBench&) = delete;
    DeviceBench& operator=(const DeviceBench&) = delete;

    void stage(const Staging& /*staging*/, const Progress& /*progress*/) override {}
    void setExposure(double factor) override;
    double show(const Pattern& pattern) override;
    RigFrame frameAfter(double seconds, const Progress& progress) override;
    [[nodiscard]] Response cameraResponse() const override { return response_; }

private:
    std::shared_ptr<ConnectedRig> rig_;
    Response response_;
    std::optional<double> exposureMs_;
    Send send_;
    double factor_ = 1;
    double settledSeconds_ = 0; ///< when a new exposure has surely reached the frames
};

} // namespace penumbra
