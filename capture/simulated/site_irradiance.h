#pragma once

#include "capture/simulated/path_tracer.h"
#include "capture/simulated/surface_lattice.h"

namespace penumbra {

/// The irradiance on a site's surfaces, free of grain. Light straight from the lamps is summed over fixed points on
/// them. Bounced light changes slowly: it is gathered at the nodes of a lattice, from a coarser one that is
/// path-traced. Any number of threads may use it, and the answers do not depend on their order.
class SiteIrradiance {
public:
    struct Effort {
        float latticeStepRad = 0.05F; ///< as seen from the eye
        int raysPerNode = 256;
    };

    /// The model must outlive the light.
    SiteIrradiance(const Model& site, const Vec3& eye, const Effort& effort);

    /// What the eye sees along a unit direction.
    [[nodiscard]] std::optional<Surface> surfaceAlong(const Vec3& direction) const;
    [[nodiscard]] Rgb irradiance(const Surface& surface) const;

private:
    [[nodiscard]] Rgb direct(const Surface& surface, const std::vector<LampPoint>& lamp) const;
    [[nodiscard]] float latticeStep(const Surface& surface) const;
    [[nodiscard]] SurfaceLattice::Node traceRough(const Vec3& position, const Vec3& normal) const;
    [[nodiscard]] SurfaceLattice::Node gather(const Vec3& position, const Vec3& normal) const;

    PathTracer tracer_;
    Vec3 eye_;
    Effort effort_;
    std::vector<std::vector<LampPoint>> lamps_;
    std::vector<Vec3> gatherDirections_;
    SurfaceLattice rough_; ///< all of the irradiance
    SurfaceLattice bounced_;
};

} // namespace penumbra
