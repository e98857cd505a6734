#include "render/showcase/occlusion_masks.h"

namespace penumbra::showcase {

void OcclusionMasks::setExhibit(const Exhibit& exhibit) {
    constexpr int largest = 1280;
    int size = 16;
    for (const Exhibit::ObserverView& observer : exhibit.observers) {
        size = std::min(std::max({size, observer.overlay->drawn.width, observer.overlay->drawn.height}), largest);
    }
    softnessTexels_.clear();
    for (std::size_t i = 0; i < exhibit.observers.size(); ++i) {
        const Lens& lens = exhibit.observers[i].overlay->drawn;
        const Vec2d texels = exhibit.setup.coverSoftnessPx * size * Vec2d(1.0 / lens.width, 1.0 / lens.height);
        softnessTexels_.insert(softnessTexels_.end(), exhibit.setup.observers[i].eyeDistance > 0 ? 2 : 1,
                               texels.cwiseMin(64.0).cast<float>());
    }
    sharp_ = gl::Texture::plane(GL_R8, size, size);
    halfway_ = gl::Texture::plane(GL_R8, size, size);
    masks_ = gl::Texture::layers(GL_R8, size, size, std::max(static_cast<int>(softnessTexels_.size()), 1));
    masks_.clear(masks_.rect(), 0);
    site_.forget();
}

void OcclusionMasks::update(gl::Device& device, const GpuPieces& pieces, const std::vector<Eye>& eyes) {
    std::vector<Lookout> views(eyes.size());
    std::ranges::transform(eyes, views.begin(), &Eye::view);
    site_.update(device, views, masks_.width(), [&](const Mat4& clip, int) { pieces.drawSiteDepth(clip); });
    const auto soften = [&](const gl::Texture& from, const gl::Attachment& to, int axis, float width) {
        device.drawTo({.colours = {to}});
        device.useForFill("showcase/soften.frag")
            .set("mask", from)
            .set("axis", Vec2(Vec2::Unit(axis)))
            .set("width", width);
        device.fill(from.rect());
    };
    site_.forEachFace([&](const Mat4& clip, int eye) {
        device.drawTo(
            {.colours = {{&sharp_}}, .depth = {&site_.texture(), eye}, .depthTest = GL_GEQUAL, .writeDepth = false});
        pieces.drawSilhouettes(clip, 1, {"GATED"},
                               [&](gl::Program& program) { setGates(program, eyes[eye], sharp_.rect().size()); });
        soften(sharp_, {&halfway_}, 0, softnessTexels_[eye].x());
        soften(halfway_, {&masks_, eye}, 1, softnessTexels_[eye].y());
    });
}

void OcclusionMasks::bind(gl::Program& program, const gl::Device& device) const {
    program.set("eyeMaps", site_.texture(), device.comparingSampler()).set("masks", masks_);
}

void setGates(gl::Program& program, const Eye& eye, const Vec2& size) {
    Mat3 offsetFromPixel = Mat3::Zero();
    if (eye.view.faces() > 0) {
        offsetFromPixel << 2 / size.x(), 0, -1, 0, 2 / size.y(), -1, 0, 0, 1;
        offsetFromPixel = eye.view.fromOffset.inverse() * offsetFromPixel;
    }
    program.set("firstGate", Mat3(eye.gates[0].fromOffset * offsetFromPixel))
        .set("secondGate", Mat3(eye.gates[1].fromOffset * offsetFromPixel));
}

} // namespace penumbra::showcase
