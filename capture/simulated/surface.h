#pragma once

#include "core/ray_caster.h"

namespace penumbra {

/// Where a ray met a model, which is taken to be Lambertian on both sides and to shine from its front.
struct Surface {
    RayHit hit;
    Vec3 position;
    Vec3 normal;     ///< smooth, on the ray's side
    Vec3 faceNormal; ///< on the ray's side
    bool front = true;
    Rgb albedo;
    Rgb emission;
};

std::optional<Surface> findSurface(const Model& model, const RayCaster& caster, const Vec3& origin,
                                   const Vec3& direction);

/// The radiance that leaves the front of a lamp.
Rgb emissionAt(const Material& material, const Vec2& uv);

/// A point far enough off a surface that a ray from it does not meet that surface through rounding.
inline Vec3 liftedOff(const Vec3& position, const Vec3& normal) {
    return position + normal * (1e-4F + 1e-5F * position.cwiseAbs().maxCoeff());
}

} // namespace penumbra
