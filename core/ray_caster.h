#pragma once

#include "core/model.h"

#include <limits>
#include <optional>
#include <span>

namespace penumbra {

struct RayHit {
    float distance = 0;
    int mesh = 0;
    int triangle = 0;
    Vec2 barycentric; ///< the weights of the triangle's second and third corners
    Vec3 faceNormal;  ///< of unit length, on the side from which the corners run anticlockwise

    /// The face's normal on the side from which a ray came.
    [[nodiscard]] Vec3 normalAgainst(const Vec3& ray) const {
        return faceNormal.dot(ray) < 0 ? faceNormal : Vec3(-faceNormal);
    }
};

/// The vertex attributes at a hit.
Vertex surfaceAt(const Model& model, const RayHit& hit);

/// Casts rays at a model from any number of threads. Both sides of a triangle stop a ray; cut-out texels do not.
class RayCaster {
public:
    static constexpr float unbounded = std::numeric_limits<float>::infinity();

    /// The model must outlive the caster.
    explicit RayCaster(const Model& model);
    ~RayCaster();
    RayCaster(const RayCaster&) = delete;
    RayCaster& operator=(const RayCaster&) = delete;

    /// Distances are in lengths of `direction`.
    [[nodiscard]] std::optional<RayHit> cast(const Vec3& origin, const Vec3& direction, float reach = unbounded) const;
    [[nodiscard]] bool blocked(const Vec3& origin, const Vec3& direction, float reach = unbounded) const;

    /// The same for many rays from one point, several at a time.
    [[nodiscard]] std::vector<std::optional<RayHit>> castFan(const Vec3& origin,
                                                             std::span<const Vec3> directions) const;
    [[nodiscard]] std::vector<char> blockedFan(const Vec3& origin, std::span<const Vec3> directions) const;

private:
    struct Scene;
    std::unique_ptr<Scene> scene_;
};

} // namespace penumbra
