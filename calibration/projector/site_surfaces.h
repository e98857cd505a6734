#pragma once

#include "core/ray_caster.h"
#include "projects/project.h"

namespace penumbra {

/// Where a ray met the real parts. Both normals are on the ray's side.
struct SitePoint {
    RayHit hit;
    Vec3 position;
    Vec3 normal;
    Vec3 lifted; ///< just off the surface, for rays to start from
};

/// The real parts in their places, for rays from any number of threads.
class SiteSurfaces {
public:
    /// The model must outlive this.
    explicit SiteSurfaces(const Model& model);

    [[nodiscard]] std::optional<SitePoint> find(const Vec3& origin, const Vec3& direction) const;
    [[nodiscard]] SitePoint pointAt(const RayHit& hit, const Vec3& fromDirection) const;
    [[nodiscard]] bool sees(const SitePoint& point, const Vec3& place) const;

    /// The model's own colour.
    [[nodiscard]] Rgb standIn(const SitePoint& point) const;
    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const Box& bounds() const { return bounds_; }

private:
    const Model& model_;
    RayCaster caster_;
    Box bounds_;
};

/// A camera or a projector as it stands to the real parts, which may have been moved.
class SiteDevice {
public:
    struct Sight {
        Vec2d pixel;
        float cosine = 0;
        float falloff = 0; ///< the irradiance from an intensity of 1
    };

    explicit SiteDevice(const Camera& camera, const Placement& objectPose = {});

    /// What is behind a pixel.
    [[nodiscard]] std::optional<SitePoint> look(const SiteSurfaces& site, const Vec2d& pixel) const;

    /// Nothing if the point faces away or lies outside the picture. It may still be hidden.
    [[nodiscard]] std::optional<Sight> facing(const SitePoint& point) const;

    /// As `facing`, and nothing if the point is hidden.
    [[nodiscard]] std::optional<Sight> sight(const SiteSurfaces& site, const SitePoint& point) const;

    [[nodiscard]] const Lens& lens() const { return lens_; }
    [[nodiscard]] const Pose& deviceFromSite() const { return deviceFromSite_; }
    [[nodiscard]] const Vec3& position() const { return position_; }

private:
    Lens lens_;
    Pose deviceFromSite_;
    Vec3 position_;
};

} // namespace penumbra
