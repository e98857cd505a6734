#include "render/passes/clip_player.h"

#include "render/clips/baked_clip.h"

#include <utility>

namespace penumbra {

ClipPlayer::ClipPlayer(Shared<BakedClip> clip, GpuModels& models)
    : clip_(std::move(clip)), posed_(std::make_shared<BakedModel>(clip_->model)),
      bake_(std::make_shared<GpuBake>(posed_, models)) {}

std::optional<float> ClipPlayer::pose(const Clip& playing, double seconds) {
    const double inClip = clip_->moving->clipSeconds(playing, seconds);
    if (std::exchange(clipSeconds_, inClip) == inClip) {
        return std::nullopt;
    }
    MovingModel::Shape shape = clip_->moving->shapeAt(inClip);
    float step = 0;
    for (std::size_t i = 0; i < vertices_.size(); ++i) {
        step = std::max(step, (shape.vertices[i].position - vertices_[i].position).norm());
    }
    vertices_ = std::move(shape.vertices);
    modelFromBody_ = shape.modelFromBody;
    clip_->pose(vertices_, *posed_);
    bake_->followPose();
    return step / posed_->ball.radius;
}

} // namespace penumbra
