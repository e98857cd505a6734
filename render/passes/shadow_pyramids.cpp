#include "render/passes/shadow_pyramids.h"

#include <bit>
#include <utility>

namespace penumbra {
namespace {

constexpr int borders = 4; ///< on both sides of a level

} // namespace

ShadowPyramids::ShadowPyramids(int count, int side)
    : maps_(count, side), baseSide_(maps_.side() / 2), topLevel_(std::countr_zero(static_cast<unsigned>(baseSide_))) {

    const int width = baseSide_ + borders;
    const int height = 2 * baseSide_ + borders * (topLevel_ + 1);
    columnSize_ = Vec2(width, height);
    if (count > 0) {
        pyramid_ = gl::Texture::plane(GL_RG16F, width * maps_.columns(), height * maps_.rows());
        // A lookup at a level's rim gives its neighbour no weight, but no weight of a NaN is still a NaN.
        pyramid_.clear(pyramid_.rect(), 0);
    }
}

void ShadowPyramids::drawMaps(gl::Device& device, std::vector<ShadowFrame> frames, const GpuModel& model,
                              const Affine& worldFromModel, bool closed, std::span<const Vec3> hull) {
    changed_ = std::exchange(used_, {});
    for (const ShadowFrame& frame : frames) {
        for (const Vec3& corner : hull) {
            const Vec4 projected = frame.mapFromWorld * corner.homogeneous();
            const Vec2 place = projected.head<2>() / std::max(2 * projected.w(), 1e-3F) + Vec2::Constant(0.5F);
            // A simplified caster may stand a little outside the hull.
            used_.extend(Vec2(place.array() - 0.02F)).extend(Vec2(place.array() + 0.02F));
        }
    }
    changed_.extend(used_).clamp({Vec2::Zero(), Vec2::Ones()});
    maps_.draw(device, std::move(frames), model, worldFromModel, closed);
}

bool ShadowPyramids::drawLevel(gl::Device& device, int level) const {
    if (maps_.count() == 0 || level > topLevel_) {
        return false;
    }
    device.drawTo({{{&pyramid_}}});
    device.use("shadows/pyramid.vert", "shadows/pyramid.frag", {level == 0 ? "FROM_DEPTH" : "FROM_LEVEL"})
        .set("source", level == 0 ? maps_.texture() : pyramid_)
        .set("level", static_cast<float>(level))
        .set("baseSide", static_cast<float>(baseSide_))
        .set("columns", maps_.columns())
        .set("columnSize", columnSize_)
        .set("changed", Vec4(changed_.min().x(), changed_.min().y(), changed_.max().x(), changed_.max().y()))
        .set("targetSize", pyramid_.rect().size());
    device.drawQuads(maps_.count());
    return true;
}

float ShadowPyramids::leastBlur(int map, float spacing) const {
    return std::max(0.7F * spacing * baseSide_ / (2 * maps_.frame(map).halfExtent), 1.0F);
}

float ShadowPyramids::margin(int map, float spacing) const {
    return 4 * leastBlur(map, spacing) / baseSide_;
}

void ShadowPyramids::bind(gl::Program& program, int map, float spacing) const {
    const ShadowFrame& frame = maps_.frame(map);
    const float spread = frame.spread * baseSide_ / 2;
    const float searchBlur = std::max(0.6F * spread, leastBlur(map, spacing));
    const int searchLevel = std::min(static_cast<int>(std::ceil(std::log2(searchBlur))), topLevel_);
    const int searchSide = baseSide_ >> searchLevel;
    const int row = map / maps_.columns();
    program.set("pyramid", pyramid_)
        .set("pyramidTexel", Vec2(pyramid_.rect().size().cwiseInverse()))
        .set("columnOrigin", Vec2(columnSize_.cwiseProduct(Vec2(map % maps_.columns(), row))))
        .set("baseSide", static_cast<float>(baseSide_))
        .set("topLevel", static_cast<float>(topLevel_))
        .set("searchLevel", Vec2(searchSide, 2 * (baseSide_ - searchSide) + borders * searchLevel))
        .set("texelsPerMetre", baseSide_ / (2 * frame.halfExtent))
        .set("mapFromWorld", frame.mapFromWorld)
        .set("spread", spread)
        .set("leastBlur", leastBlur(map, spacing))
        .set("depthPerTexel", 2 * frame.halfExtent / (baseSide_ * frame.depthRange));
}

} // namespace penumbra
