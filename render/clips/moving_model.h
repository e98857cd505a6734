#pragma once

#include "core/error.h"
#include "core/motion/puppet.h"
#include "projects/animation.h"
#include "render/objects/solid.h"
#include "render/scene/memo.h"

namespace penumbra {

/// A model with one of its clips. If the clip carries the whole model about, that rigid motion is taken out, and what
/// is left is a change of shape in the frame of its *body*.
class MovingModel {
public:
    struct Shape {
        std::vector<Vertex> vertices; ///< in the body's frame, counted through all of the meshes
        Affine modelFromBody = Affine::Identity();
    };

    /// A vertex that a damaged file sends farther, or nowhere, is held at this distance, so `bounds` reaches it.
    static constexpr float farthestMetres = 1e9F;

    /// `scale` applies to the posed model. A `bare` one has no materials or colours of its own.
    MovingModel(Shared<Puppet> puppet, std::size_t clip, const Vec3& scale, bool bare);

    /// The time within the clip, for the time of the animation.
    [[nodiscard]] double clipSeconds(const Clip& playing, double seconds) const;
    [[nodiscard]] Shape shapeAt(double clipSeconds) const;

    /// Times that follow the clip closely.
    [[nodiscard]] const std::vector<double>& samples() const { return samples_; }

    /// In the pose in which it is largest.
    [[nodiscard]] const Model& model() const { return model_; }
    /// With every moving joint bent: a simplification of this keeps the vertices that any pose needs.
    [[nodiscard]] Model contorted() const;

    // These hold it at all times.
    [[nodiscard]] const Box& bounds() const { return bounds_; }
    [[nodiscard]] const Box& bodyBounds() const { return bodyBounds_; }
    [[nodiscard]] const Ball& bodyBall() const { return bodyBall_; }

private:
    [[nodiscard]] const ModelClip& clip() const { return puppet_->clips[clip_]; }
    [[nodiscard]] std::vector<Vertex> scaledVertices(const Posture& posture) const;
    [[nodiscard]] Shape fitted(std::vector<Vertex> vertices) const;
    void chooseBody();
    void measure();

    Shared<Puppet> puppet_;
    std::size_t clip_;
    Vec3 scale_;
    bool bare_;
    std::vector<double> samples_;
    double largestAt_ = 0;
    std::vector<Vertex> largest_;
    bool travels_ = false;
    Model model_;
    Box bounds_;
    Box bodyBounds_;
    Ball bodyBall_;
};

/// The index of the clip that an animation names. Throws InputError, which lists those that `file` has.
std::size_t findClip(const Puppet& puppet, const Clip& wanted, const Path& file);

} // namespace penumbra
