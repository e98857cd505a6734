#include "render/passes/depth_maps.h"

namespace penumbra {

DepthMaps::DepthMaps(int count, int side)
    : count_(count), side_(side), columns_(std::max(static_cast<int>(std::ceil(std::sqrt(count))), 1)) {
    while (side_ * columns_ > gl::largestTexture / 2) {
        side_ /= 2;
    }
    if (count > 0) {
        texture_ = gl::Texture::plane(GL_DEPTH_COMPONENT32F, side_ * columns_, side_ * rows());
    }
}

Rect DepthMaps::cell(int map) const {
    return Rect::at(map % columns_ * side_, map / columns_ * side_, side_, side_);
}

void DepthMaps::draw(gl::Device& device, std::vector<ShadowFrame> frames, const GpuModel& model,
                     const Affine& worldFromModel) {
    frames_ = std::move(frames);
    if (count_ == 0) {
        return;
    }
    device.drawTo({.depth = {&texture_}, .depthTest = GL_LESS});
    gl::Device::clearDepth(1);
    for (int map = 0; map < count_; ++map) {
        gl::Device::viewOn(cell(map));
        model.drawDepth(device, frames_[map].mapFromWorld, worldFromModel);
    }
}

void DepthMaps::bind(gl::Device& device, gl::Program& program, const std::string& as, int map, float reach) const {
    const ShadowFrame& shown = frames_[map];
    const float texel = 2 * shown.halfExtent / side_;
    const float spread = shown.spread * side_ / 2;
    program.set("depths", texture_)
        .set("comparedDepths", texture_, device.comparingSampler())
        .set("side", static_cast<float>(side_))
        .set(as + ".fromWorld", shown.mapFromWorld)
        .set(as + ".planeFromWorld", Mat4(shown.mapFromWorld.inverse().transpose()))
        .set(as + ".origin", cell(map).origin())
        .set(as + ".spread", spread)
        .set(as + ".texel", texel)
        .set(as + ".depthPerTexel", texel / shown.depthRange)
        .set(as + ".widestSearch", std::clamp(spread * reach / shown.depthRange, 1.0F, side_ / 8.0F));
}

gl::Program& useSampledShadow(gl::Device& device, bool cascaded, const gl::Texture& positions,
                              const gl::Texture& normals, SampleCounts counts, const Vec2& origin) {
    return device.useForFill("shadows/sampled_shadow.frag", {cascaded ? "CASCADED" : "SINGLE"})
        .set("positions", positions)
        .set("normals", normals)
        .set("searchCount", counts.search)
        .set("filterCount", counts.filter)
        .set("patternOffset", origin);
}

} // namespace penumbra
