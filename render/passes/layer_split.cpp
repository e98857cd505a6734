#include "render/passes/layer_split.h"

#include "render/passes/composite_pass.h"

#include <cstring>

namespace penumbra {
namespace {

/// The first channels of each pixel of a frame of floats.
template <class Pixel>
Image<Pixel> leadingChannels(const Frame& frame, const Pixel& blank) {
    Image<Pixel> image(frame.width, frame.height, blank);
    for (std::size_t i = 0; i < image.pixels.size(); ++i) {
        std::memcpy(static_cast<void*>(&image.pixels[i]), &frame.bytes[i * sizeof(Vec4)], sizeof(Pixel));
    }
    return image;
}

} // namespace

PictureLayers splitLayers(gl::Device& device, const DrawnFrame& frame, const Scene& scene, const FieldOfView& view,
                          const Pipeline& pipeline, const GpuModel& hiders) {
    using Output = CompositePass::Output;
    DrawRequest request = frame.request;
    request.output = SampleType::F32;
    const Canvas canvas(view, request.cameraFromWorld, std::span(&request.cameraFromWorld, 1), 1);
    const Rect& all = canvas.rect();
    const gl::Texture depth = gl::Texture::plane(GL_DEPTH_COMPONENT32F, all.width(), all.height());
    device.drawTo({.depth = {&depth}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    hiders.drawDepth(device, canvas.clipFromWorld(all), Affine::Identity());
    pipeline.drawObjectDepths(canvas.clipFromWorld(all));

    CompositePass compositor(scene.camera.lens, scene.settings.rectify);
    const auto bent = [&](const Layers& layers, Output output) {
        compositor.draw(device, *frame.video, layers, scene, request, output);
        return compositor.picture();
    };
    return {leadingChannels<Vec4>(bent(frame.layers, Output::Colour), Vec4::Zero()),
            leadingChannels<Rgb>(bent(frame.layers, Output::Ratio), Rgb::Zero()),
            leadingChannels<Rgb>(bent(frame.layers, Output::Plate), Rgb::Zero()),
            leadingChannels(bent({.canvas = canvas, .objects = &depth, .objectParts = {all}}, Output::Depth), 0.0F)};
}

} // namespace penumbra
