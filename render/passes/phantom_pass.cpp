#include "render/passes/phantom_pass.h"

namespace penumbra {

Layers PhantomPass::draw(gl::Device& device, const GpuModel& site, const FieldOfView& view,
                         const Pose& cameraFromWorld) {
    const Canvas canvas(view, cameraFromWorld, std::span(&cameraFromWorld, 1), 1);
    const Rect& all = canvas.rect();
    if (colours_.rect() != all) {
        depth_ = gl::Texture::plane(GL_DEPTH_COMPONENT32F, all.width(), all.height());
        colours_ = gl::Texture::plane(GL_RGBA16F, all.width(), all.height());
    }
    colours_.clear(all, 0);
    device.drawTo({.colours = {{&colours_}}, .depth = {&depth_}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    setTransforms(device.use("mesh.vert", "real/phantom.frag"), canvas.clipFromWorld(all), Affine::Identity());
    site.drawShape();
    return {.canvas = canvas, .objects = &colours_, .objectParts = {all}};
}

} // namespace penumbra
