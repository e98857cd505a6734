#pragma once

#include "render/gl/pass_timer.h"
#include "render/passes/canvas.h"
#include "render/passes/gpu_model.h"
#include "render/scene/scene.h"

namespace penumbra {

/// What is laid over the video. Outside its parts a layer changes nothing.
struct Layers {
    Canvas canvas;
    const gl::Texture* ratio = nullptr; ///< for the albedo view, the irradiance of the empty site
    Rect ratioPart;
    const gl::Texture* objects = nullptr;
    std::vector<Rect> objectParts;
    bool ratioOnObjects = false;
};

/// A way of computing the layers.
class Pipeline {
public:
    virtual ~Pipeline() = default;

    virtual void setScene(const Scene& scene) = 0;

    /// The layers last until the next call.
    virtual Layers draw(const FieldOfView& view, const DrawRequest& request, gl::PassTimer& timer) = 0;
};

} // namespace penumbra
