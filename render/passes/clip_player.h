#pragma once

#include "projects/animation.h"
#include "render/passes/gpu_bake.h"

namespace penumbra {

struct BakedClip;

/// One object's own copy of a baked clip on the device, posed for each frame.
class ClipPlayer {
public:
    ClipPlayer(Shared<BakedClip> clip, GpuModels& models);

    /// Takes the time of the animation. Returns how far any vertex has moved in the body's frame, in radii; nothing if
    /// the pose is the last one.
    std::optional<float> pose(const Clip& playing, double seconds);

    [[nodiscard]] Shared<GpuBake> bake() const { return bake_; }
    [[nodiscard]] const Affine& modelFromBody() const { return modelFromBody_; }

private:
    Shared<BakedClip> clip_;
    std::shared_ptr<BakedModel> posed_;
    std::shared_ptr<GpuBake> bake_;
    std::optional<double> clipSeconds_;
    std::vector<Vertex> vertices_;
    Affine modelFromBody_ = Affine::Identity();
};

} // namespace penumbra
