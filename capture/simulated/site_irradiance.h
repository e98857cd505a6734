#pragma once

#include "capture/simulated/path_tracer.h"
#include "capture/simulated/surface_lattice.h"

namespace penumbra {

/// The irradiance on a site's surfaces, free of grain. Light straight from the lamps is summed over fixed points on
/// them. Sky light and bounced light change slowly: they are gathered at the nodes of a lattice, from a coarser one
/// that is path-traced. Any number of threads may use it, and the answers do not depend on their order.
class SiteIrradiance {
public:
    struct Effort {
        float latticeStepRad = 0.05F; ///< as seen from the eye
        int raysPerNode = 256;
    };

    /// The model must outlive the light.
    SiteIrradiance(const Model& site, const Vec3& eye, const Effort& effort, const Daylight& sunAndSky = {});

    [[nodiscard]] const Daylight& daylight() const { return daylight_; }

    /// What the eye sees along a unit direction.
    [[nodiscard]] std::optional<Surface> surfaceAlong(const Vec3& direction) const;
    [[nodiscard]] Rgb irradiance(const Surface& surface) const { return irradiance(surface, daylight_.sunDirection); }

    /// With the sun moved a little. Its shadows follow, and its bounced light stays.
    [[nodiscard]] Rgb irradiance(const Surface& surface, const Vec3& sunDirection) const;

private:
    [[nodiscard]] Rgb direct(const Surface& surface, const std::vector<LampPoint>& lamp) const;
    [[nodiscard]] Rgb fromSun(const Surface& surface, const Vec3& sunDirection) const;
    [[nodiscard]] float latticeStep(const Surface& surface) const;
    [[nodiscard]] SurfaceLattice::Node traceRough(const Vec3& position, const Vec3& normal) const;
    [[nodiscard]] SurfaceLattice::Node gather(const Vec3& position, const Vec3& normal) const;

    PathTracer tracer_;
    Vec3 eye_;
    Effort effort_;
    Daylight daylight_;
    std::vector<std::vector<LampPoint>> lamps_;
    std::vector<Vec3> gatherDirections_;
    SurfaceLattice rough_; ///< all of the irradiance
    SurfaceLattice bounced_;
};

} // namespace penumbra
