#pragma once

#include "render/gl/pass_timer.h"
#include "render/lighting/moment_light.h"
#include "render/passes/canvas.h"
#include "render/passes/gpu_model.h"
#include "render/scene/scene.h"

namespace penumbra {

/// What the real pixels on a canvas are multiplied by. Outside its part it changes nothing.
struct RatioLayer {
    Canvas canvas;
    Rect part;
    /// The ratio; with `coarse`, the ratio less 1 where alpha is 1. For the albedo view, the empty site's irradiance.
    const gl::Texture* fine = nullptr;
    const gl::Texture* coarse = nullptr;    ///< the ratio less 1, on the grid of soft_grid.glsl
    const gl::Texture* tileKinds = nullptr; ///< with `coarse`: see tile_kinds.glsl
    Vec4 softGrid = Vec4::Zero();
    const gl::Texture* positions = nullptr; ///< needed if the canvas stands elsewhere than the camera
};

/// What is laid over the video.
struct Layers {
    Canvas canvas; ///< stands where the camera does, and holds its view
    const gl::Texture* objects = nullptr;
    std::vector<Rect> objectParts;
    std::vector<RatioLayer> ratios;         ///< they may overlap, and agree where they do
    const gl::Texture* realDepth = nullptr; ///< on `canvas`, for reading ratios that stand elsewhere
    bool ratioOnObjects = false;
};

/// A way of computing the layers.
class Pipeline {
public:
    virtual ~Pipeline() = default;

    virtual void setScene(const Scene& scene) = 0;

    /// Outdoors, after each `setScene` and whenever the light changes.
    virtual void recolour(const MomentLight& /*light*/) {}

    /// The layers last until the next call.
    virtual Layers draw(const FieldOfView& view, const DrawRequest& request, gl::PassTimer& timer) = 0;

    /// Draws the objects of the last `draw` into the current target's depth.
    virtual void drawObjectDepths(const Mat4& clipFromWorld) const = 0;
};

} // namespace penumbra
