#pragma once

#include "render/clips/moving_model.h"

namespace penumbra::showcase {

/// The shape and the materials of a real part or a virtual object, in its own frame.
class Body {
public:
    /// A `charted` body can carry a Lattice: each triangle has vertices of its own, runs anticlockwise about its
    /// normals, and starts opposite its longest edge. `moving` is null, or what `source` is a pose of.
    Body(Model source, Shared<MovingModel> moving, const std::optional<Material>& replacement, bool charted);

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const Shared<MovingModel>& moving() const { return moving_; }
    [[nodiscard]] Model posed(double clipSeconds) const;

    /// Holds it in every pose.
    [[nodiscard]] const Box& bounds() const { return bounds_; }

    /// Of a charted body.
    [[nodiscard]] const Solid& solid() const { return *solid_; }

private:
    void chart();

    Model model_;
    Shared<MovingModel> moving_;
    Box bounds_;
    std::vector<std::size_t> sources_; ///< for each vertex of a charted body, the one that it was copied from
    std::unique_ptr<Solid> solid_;
};

/// How one body stands at one time.
struct Stance {
    Mat4 worldFromBody = Mat4::Identity();
    double clipSeconds = 0;
    bool shown = true;
    bool operator==(const Stance&) const = default;
};

/// A point on one side of a triangle of a World.
struct SurfacePoint {
    int mesh = 0;
    int triangle = 0;
    Vec2 barycentric = Vec2::Zero();
    bool back = false; ///< on the side that the normals point away from
};

/// Such a point, ready to send rays from.
struct Spot {
    Vec3 position; ///< a little off the surface
    Vec3 normal;
    Vec3 facing; ///< the triangle's own normal
};

/// Bodies in their places, to cast rays at. The meshes are numbered through all of them, and the real ones come first.
class World {
public:
    World(const std::vector<Shared<Body>>& bodies, const std::vector<Stance>& stances, std::size_t realBodies);

    [[nodiscard]] const Model& all() const { return all_; }
    [[nodiscard]] const Model& real() const { return real_; }
    [[nodiscard]] bool isReal(const SurfacePoint& point) const { return point.mesh < std::ssize(real_.meshes); }

    [[nodiscard]] const RayCaster& realRays() const { return *realRays_; }
    /// Meets the real bodies, and the virtual ones that are shown.
    [[nodiscard]] const RayCaster& shownRays() const { return *shownRays_; }

    [[nodiscard]] SurfacePoint pointOf(const RayHit& hit, const Vec3& direction) const;
    [[nodiscard]] Vertex vertexAt(const SurfacePoint& point) const;
    [[nodiscard]] Spot spotAt(const SurfacePoint& point) const;

    // By the model's own material.
    [[nodiscard]] Rgb colourAt(const SurfacePoint& point) const;
    [[nodiscard]] Rgb emissionAt(const SurfacePoint& point) const;

private:
    Model all_;
    Model real_;
    Model shown_;
    std::vector<bool> mirrored_;
    float lift_ = 0;
    std::optional<RayCaster> realRays_;
    std::optional<RayCaster> shownRays_;
};

float areaOf(const Mesh& mesh, std::size_t triangle);

} // namespace penumbra::showcase
