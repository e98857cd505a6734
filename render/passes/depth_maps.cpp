#include "render/passes/depth_maps.h"

#include "render/passes/canvas.h"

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
                     const Affine& worldFromModel, bool closed) {
    frames_ = std::move(frames);
    if (count_ == 0) {
        return;
    }
    device.drawTo({.depth = {&texture_}, .depthTest = GL_LESS, .cullBackFaces = closed});
    gl::Device::clearDepth(1);
    for (int map = 0; map < count_; ++map) {
        gl::Device::viewOn(cell(map));
        model.drawDepth(device, frames_[map].mapFromWorld, worldFromModel);
    }
}

float DepthMaps::widestSearch(Cascade cascade) const {
    const ShadowFrame& shown = frames_[cascade.map];
    return std::clamp(shown.spread * side_ / 2 * cascade.reach / shown.depthRange, 1.0F, side_ / 8.0F);
}

bool DepthMaps::holds(Cascade cascade, const Ball& ball) const {
    const Vec3 reach = Vec3::Constant(ball.radius);
    const float limit = 1 - 2 * widestSearch(cascade) / side_;
    for (const Vec3& point : cornersOf(Box(ball.centre - reach, ball.centre + reach))) {
        const Vec4 projected = frames_[cascade.map].mapFromWorld * point.homogeneous();
        if (projected.head<2>().cwiseAbs().maxCoeff() > limit * projected.w()) {
            return false;
        }
    }
    return true;
}

void DepthMaps::bind(gl::Program& program, const std::string& as, Cascade cascade) const {
    const ShadowFrame& shown = frames_[cascade.map];
    const float texel = 2 * shown.halfExtent / side_;
    program.set(as + ".fromWorld", shown.mapFromWorld)
        .set(as + ".planeFromWorld", Mat4(shown.mapFromWorld.inverse().transpose()))
        .set(as + ".origin", cell(cascade.map).origin())
        .set(as + ".spread", shown.spread * side_ / 2)
        .set(as + ".texel", texel)
        .set(as + ".depthPerTexel", texel / shown.depthRange)
        .set(as + ".widestSearch", widestSearch(cascade));
}

gl::Program& DepthMaps::useSampledShadow(gl::Device& device, const SampledReceivers& receivers, Cascade near,
                                         std::optional<Cascade> far) const {
    gl::Program& program = device.useForFill("shadows/sampled_shadow.frag",
                                             {far ? "CASCADED" : "SINGLE", narrow(near) ? "NARROW" : "WIDE"});
    bind(program, "near", near);
    if (far) {
        bind(program, "far", *far);
    }
    return bindShared(program, device, receivers)
        .set("depths", texture_)
        .set("searchCount", receivers.searchCount)
        .set("filterCount", receivers.filterCount)
        .set("patternOffset", receivers.origin);
}

gl::Program& DepthMaps::useNarrowShadows(gl::Device& device, const SampledReceivers& receivers,
                                         std::span<const Cascade> cascades) const {
    gl::Program& program =
        device.useForFill("shadows/narrow_shadows.frag", {"COUNT " + std::to_string(cascades.size())});
    for (std::size_t i = 0; i < cascades.size(); ++i) {
        bind(program, "maps[" + std::to_string(i) + ']', cascades[i]);
    }
    return bindShared(program, device, receivers);
}

gl::Program& DepthMaps::bindShared(gl::Program& program, const gl::Device& device,
                                   const SampledReceivers& receivers) const {
    return program.set("comparedDepths", texture_, device.comparingSampler())
        .set("side", static_cast<float>(side_))
        .set("positions", receivers.positions)
        .set("normals", receivers.normals);
}

} // namespace penumbra
