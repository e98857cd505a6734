#pragma once

#include "render/passes/pipeline.h"

namespace penumbra {

/// Draws the real models as a translucent layer, to show whether they lie on the surfaces in the video.
class PhantomPass {
public:
    Layers draw(gl::Device& device, const GpuModel& site, const FieldOfView& view, const Pose& cameraFromWorld);

private:
    gl::Texture depth_;
    gl::Texture colours_;
};

} // namespace penumbra
