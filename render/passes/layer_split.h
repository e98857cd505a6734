#pragma once

#include "render/passes/pipeline.h"
#include "render/picture_layers.h"

namespace penumbra {

/// A frame that has just been drawn.
struct DrawnFrame {
    const gl::Texture* video = nullptr;
    Layers layers;
    DrawRequest request;
};

/// Takes a frame's layers through the lens one at a time. `hiders` are the real parts that hide objects.
PictureLayers splitLayers(gl::Device& device, const DrawnFrame& frame, const Scene& scene, const FieldOfView& view,
                          const Pipeline& pipeline, const GpuModel& hiders);

} // namespace penumbra
