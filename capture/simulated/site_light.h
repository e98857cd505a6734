#pragma once

#include "capture/simulated/path_tracer.h"

#include <mutex>
#include <unordered_map>

namespace penumbra {

/// The irradiance on a site's surfaces, free of grain. Light straight from the lamps is summed over fixed points on
/// them. Bounced light changes slowly, so it is traced at the nodes of a lattice on each triangle and remembered.
/// Any number of threads may use it, and the answers do not depend on their order.
class SiteLight {
public:
    struct Effort {
        float latticeStepRad = 0.04F; ///< as seen from the eye
        int pathsPerNode = 384;
    };

    /// The model must outlive the light.
    SiteLight(const Model& site, const Vec3& eye, const Effort& effort);

    /// What the eye sees along a unit direction.
    [[nodiscard]] std::optional<Surface> surfaceAlong(const Vec3& direction) const;
    [[nodiscard]] Rgb irradiance(const Surface& surface) const;

private:
    /// A node's position and normal, rounded.
    using NodeKey = std::array<std::int32_t, 6>;
    struct NodeHash {
        std::size_t operator()(const NodeKey& key) const;
    };

    [[nodiscard]] Rgb direct(const Surface& surface, const std::vector<LampPoint>& lamp) const;
    [[nodiscard]] Rgb bounced(const Surface& surface) const;
    [[nodiscard]] PathTracer::Bounced atNode(const Vec3& position, const Vec3& normal) const;

    PathTracer tracer_;
    Vec3 eye_;
    Effort effort_;
    std::vector<std::vector<LampPoint>> lamps_;
    mutable std::mutex nodesMutex_;
    mutable std::unordered_map<NodeKey, PathTracer::Bounced, NodeHash> nodes_;
};

} // namespace penumbra
