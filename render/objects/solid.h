#pragma once

#include "core/ray_caster.h"

namespace penumbra {

/// A model to cast rays at, which knows its inside from its outside whichever way its triangles were wound.
class Solid {
public:
    enum class Sides { Front, Back, Both };

    explicit Solid(Model model);

    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const Box& bounds() const { return bounds_; }
    [[nodiscard]] const RayCaster& rays() const { return rays_; }

    /// Which sides of a mesh can be seen from outside the model.
    [[nodiscard]] Sides sides(std::size_t mesh) const { return sides_[mesh]; }

    /// Whether front sides alone can be seen, so that the others need never be drawn.
    [[nodiscard]] bool closed() const;

    /// Whether a point lies within a closed part.
    [[nodiscard]] bool holds(const Vec3& point) const;

private:
    Model model_;
    Box bounds_;
    RayCaster rays_;
    std::vector<Sides> sides_;
};

/// The centre and radius of a ball round a model.
struct Ball {
    Vec3 centre = Vec3::Zero();
    float radius = 0;
};
Ball ballAround(const Model& model);

} // namespace penumbra
