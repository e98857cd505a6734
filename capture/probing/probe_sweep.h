#pragma once

#include "calibration/hdr/fuse/sphere_canvas.h"
#include "capture/devices/connected_rig.h"
#include "projects/project.h"

namespace penumbra {

namespace hdr {
struct Exposure;
}

/// How far a head may be turned, as its tracker reads.
struct SweepRange {
    double panSpanDeg = 360; ///< about where it stands
    double lowestTiltDeg = -90;
    double highestTiltDeg = 90;
};

/// Builds a probe from brackets of the rig's own camera, in the world's frame and the video's units. The rig gets its
/// exposure back after each call. Any of them throws InputError and Cancelled, and keeps the views that it had.
class ProbeSweep {
public:
    ProbeSweep(std::shared_ptr<ConnectedRig> rig, const Project& project, int width);

    /// Brackets the view that the head has now, once it is at rest.
    void addView(Warnings& warnings, const Progress& progress);

    /// Turns a head that can be aimed through overlapping views, and then back.
    void sweep(const SweepRange& range, Warnings& warnings, const Progress& progress);

    [[nodiscard]] int viewCount() const { return viewCount_; }
    [[nodiscard]] hdr::RadianceMap map() const { return canvas_.map(); }

    /// Where the lens was, on average.
    [[nodiscard]] Vec3d position() const { return positionSum_ / std::max(viewCount_, 1); }

private:
    RigFrame nextFrame(const Progress& progress);
    RigFrame frameAtRest(const std::optional<PanTilt>& aim, const Progress& progress);
    RigFrame frameExposedFor(double seconds, const Progress& progress);
    std::vector<hdr::Exposure> bracketFrom(const RigFrame& first, Warnings& warnings, const Progress& progress);
    void addBracket(const RigFrame& first, Warnings& warnings, const Progress& progress);

    std::shared_ptr<ConnectedRig> rig_;
    Camera camera_;
    Response response_;
    double delaySeconds_;
    hdr::SphereCanvas canvas_;
    double videoExposureSeconds_ = 0; ///< of the first view, which sets the units
    std::int64_t seen_ = 0;
    int viewCount_ = 0;
    Vec3d positionSum_ = Vec3d::Zero();
};

} // namespace penumbra
