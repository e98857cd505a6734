#pragma once

#include "render/passes/real_layer.h"
#include "render/passes/troupe.h"
#include "render/planes/gpu_planes.h"

namespace penumbra {

/// A real layer that is kept from frame to frame. It is first drawn when an object's effect on it comes into view, and
/// after that only where a change reaches.
class RealSheet {
public:
    /// The site and the light must outlive it.
    RealSheet(Canvas canvas, const GpuModel& site, const GpuSiteLight& light, int softStep)
        : canvas_(std::move(canvas)), site_(&site), light_(&light), softStep_(softStep) {}

    [[nodiscard]] const Canvas& canvas() const { return canvas_; }

    /// For when the troupe has other members, or has changed since the last `update` without another.
    void forgetObjects();

    /// Follows the troupe's last update, at least within `wanted`. Nothing if no object has an effect there.
    std::optional<RatioLayer> update(gl::Device& device, const Troupe& troupe, const GpuPlanes& planes,
                                     const Rect& wanted, gl::PassTimer& timer);

    /// Of the empty site, in the place of a ratio.
    RatioLayer irradiance(gl::Device& device, gl::PassTimer& timer);

private:
    RealLayer& layer(gl::Device& device, gl::PassTimer& timer);
    [[nodiscard]] Footprint footprintOf(const Occluder& occluder, const GpuPlanes* planes) const;

    Canvas canvas_;
    const GpuModel* site_;
    const GpuSiteLight* light_;
    int softStep_;
    std::optional<RealLayer> layer_;
    std::vector<Footprint> footprints_; ///< for each member of the troupe; empty when they must be found afresh
    int planeShapes_ = 0;               ///< the planes' versions that it shows
    int planeLight_ = 0;
    Rect stale_;
    Rect staleStill_; ///< where the shadows of objects without an animation are
};

} // namespace penumbra
