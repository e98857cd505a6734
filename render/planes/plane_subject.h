#pragma once

#include "render/planes/plane_frame.h"
#include "render/scene/scene.h"

#include <QByteArray>

namespace penumbra {

/// What planes are baked from: the real site, and the virtual objects that have no animation.
class PlaneSubject {
public:
    explicit PlaneSubject(const Scene& scene);

    static bool includes(const SceneObject& object) { return object.animation.empty(); }

    [[nodiscard]] const Site& site() const { return *site_; }

    /// The objects as one, in the world's frame.
    [[nodiscard]] const Model& casters() const { return casters_; }
    [[nodiscard]] const RayCaster& rays() const { return rays_; }
    [[nodiscard]] const Box& bounds() const { return bounds_; }

    /// Round each object.
    [[nodiscard]] const std::vector<Box>& parts() const { return parts_; }
    [[nodiscard]] const Box& partOfMesh(std::size_t mesh) const { return parts_[partOfMesh_[mesh]]; }

    /// The diagonal of the largest part. Every length that the planes need is a share of it.
    [[nodiscard]] float size() const { return size_; }

    /// How far a real surface may lie from a plane and still read it.
    [[nodiscard]] float thickness() const { return 0.025F * size_; }

    /// How far from a surface a ray starts.
    [[nodiscard]] float lift() const { return 2e-4F * size_ + 2e-6F * bounds_.center().norm(); }

    /// Where rays start for a place on a plane: just above the real surface there, so that rough ground gets the
    /// shadows that fall on it and not those that fall on the plane.
    [[nodiscard]] Vec3 pointAt(const PlaneFrame& plane, const Vec2& place) const;

    /// Of every triangle of the site and the objects.
    [[nodiscard]] const QByteArray& digest() const { return digest_; }

private:
    Model gather(const Scene& scene);

    Shared<Site> site_;
    std::vector<Box> parts_;
    std::vector<std::size_t> partOfMesh_;
    Model casters_;
    RayCaster rays_;
    Box bounds_;
    float size_ = 0;
    QByteArray digest_;
};

} // namespace penumbra
