#include "render/passes/shadow_masks.h"

#include "render/planes/gpu_planes.h"

namespace penumbra {
namespace {

gl::Texture clearMask(const Rect& size) {
    gl::Texture mask = gl::Texture::plane(GL_RGBA8, size.width(), size.height());
    mask.clear(size, 1);
    return mask;
}

void copyPart(const gl::Texture& from, const gl::Texture& to, const Rect& part) {
    to.copyFrom(from, part, part.left, part.top);
}

/// Calls `draw(occluder, channel, shadow)` for each shadow of a batch's lights that reaches into `part`.
void forEachShadow(const std::vector<Caster>& casters, bool animated, const LightBatch& batch, const Rect& part,
                   const std::function<void(const Occluder&, int, const Polygon&)>& draw) {
    for (const Caster& caster : casters) {
        for (int channel = 0; channel < batch.count && caster.animated == animated && caster.planes == nullptr;
             ++channel) {
            if (const Polygon& shadow = caster.footprint->shadows[batch.first + channel];
                boundsOf(shadow).overlaps(part)) {
                draw(caster.actor->occluder(), channel, shadow);
            }
        }
    }
}

const GpuPlanes* planesAmong(const std::vector<Caster>& casters) {
    const auto found = std::ranges::find_if(casters, [](const Caster& caster) { return caster.planes != nullptr; });
    return found == casters.end() ? nullptr : found->planes;
}

} // namespace

ShadowMasks::ShadowMasks(const Surfaces& on) : stillUntouched_(clearMask(on.tiles.untouched().rect())) {
    for (std::size_t i = 0; i < on.light.soft().size(); ++i) {
        soft_.push_back(clearMask(on.softPositions.rect()));
        stillSoft_.push_back(clearMask(on.softPositions.rect()));
    }
    if (on.light.sharp().count > 0) {
        sharp_ = clearMask(on.canvas.rect());
        stillSharp_ = clearMask(on.canvas.rect());
    }
}

Rect ShadowMasks::softPart(const Surfaces& on, const Rect& part) {
    const int step = on.softStep;
    return Rect{part.left / step, part.top / step, part.right / step + 1, part.bottom / step + 1}.grown(3) &
           on.softPositions.rect();
}

void ShadowMasks::keepStill(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters,
                            const Rect& part) const {
    for (const gl::Texture& mask : soft_) {
        mask.clear(softPart(on, part), 1);
    }
    on.tiles.untouched().clear(ShadowTiles::holding(part), 1);
    addSoft(device, on, casters, false, part);
    for (std::size_t i = 0; i < soft_.size(); ++i) {
        copyPart(soft_[i], stillSoft_[i], softPart(on, part));
    }
    if (on.light.sharp().count > 0) {
        sharp_.clear(part, 1);
        if (const GpuPlanes* planes = planesAmong(casters)) {
            planes->drawSharp(device, on.canvas, on.positions, on.normals, sharp_, part);
            device.drawTo({{{&on.tiles.untouched()}}, {gl::Blend::Multiply}});
            device.useForFill("planes/shaded_tiles.frag").set("mask", sharp_).set("tileSide", ShadowTiles::side);
            device.fill(ShadowTiles::holding(part));
        }
        addSharp(device, on, casters, false, part);
        copyPart(sharp_, stillSharp_, part);
    }
    copyPart(on.tiles.untouched(), stillUntouched_, ShadowTiles::holding(part));
}

const gl::Texture* ShadowMasks::drawAmbient(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters,
                                            const Receivers& receivers, const Rect& part) {
    const auto drawFields = [&](const GpuPlanes* carriedBy) {
        device.drawTo(fieldTarget(receivers));
        gl::Device::clipTo(softPart(on, part));
        for (const Caster& caster : casters) {
            if (caster.planes == carriedBy) {
                caster.actor->useField(device, receivers);
                device.fill(reduced(caster.footprint->field, on.softStep));
            }
        }
    };
    const GpuPlanes* planes = planesAmong(casters);
    if (planes != nullptr) {
        // Their objects' fields give the bounce, and a rough shadow on the surfaces that no plane covers.
        drawFields(planes);
        if (lostOnPlanes_.name() == 0) {
            lostOnPlanes_ = receivers.makeValues();
        }
        lostOnPlanes_.clear(softPart(on, part), 0);
        planes->drawSoft(device, on.canvas, on.softStep, receivers, lostOnPlanes_, softPart(on, part));
    }
    drawFields(nullptr);
    return planes != nullptr ? &lostOnPlanes_ : nullptr;
}

void ShadowMasks::drawSoft(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters,
                           const Rect& part) const {
    for (std::size_t i = 0; i < soft_.size(); ++i) {
        copyPart(stillSoft_[i], soft_[i], softPart(on, part));
    }
    copyPart(stillUntouched_, on.tiles.untouched(), ShadowTiles::holding(part));
    addSoft(device, on, casters, true, part);
    // Here, because a driver that copies on the processor does so while the soft masks are drawn.
    if (on.light.sharp().count > 0) {
        copyPart(stillSharp_, sharp_, part);
    }
}

void ShadowMasks::drawSharp(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters,
                            const Rect& part) const {
    if (on.light.sharp().count > 0) {
        addSharp(device, on, casters, true, part);
    }
}

void ShadowMasks::addSoft(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, bool animated,
                          const Rect& part) const {
    for (std::size_t i = 0; i < soft_.size(); ++i) {
        const LightBatch& batch = on.light.soft()[i];
        device.drawTo({{{&soft_[i]}}, {gl::Blend::Multiply}});
        gl::Device::clipTo(softPart(on, part));
        forEachShadow(casters, animated, batch, part.grown(4 * on.softStep),
                      [&](const Occluder& occluder, int channel, const Polygon& shadow) {
                          occluder.useBlurredShadow(device, on.softPositions, batch, channel,
                                                    receiverSpacing(occluder, on.canvas, on.softStep));
                          device.fill(reduced(shadow, on.softStep));
                      });
    }
    const LightBatch& batch = on.light.sharp();
    device.drawTo({{{&on.tiles.untouched()}}, {gl::Blend::Multiply}});
    forEachShadow(casters, animated, batch, part, [&](const Occluder& occluder, int channel, const Polygon& shadow) {
        occluder.bindPyramid(device.useForFill("shadows/touched_tiles.frag"), on.tiles.balls(), batch, channel,
                             receiverSpacing(occluder, on.canvas, 1));
        device.fill(ShadowTiles::holding(boundsOf(shadow) & part));
    });
}

void ShadowMasks::addSharp(gl::Device& device, const Surfaces& on, const std::vector<Caster>& casters, bool animated,
                           const Rect& part) const {
    const LightBatch& batch = on.light.sharp();
    device.drawTo({{{&sharp_}}, {gl::Blend::Multiply}});
    forEachShadow(casters, animated, batch, part, [&](const Occluder& occluder, int channel, const Polygon& shadow) {
        gl::Program& program = device.use(ShadowTiles::vertexShader, "shadows/blurred_shadow.frag");
        occluder.bindPyramid(program, on.positions, batch, channel, receiverSpacing(occluder, on.canvas, 1));
        on.tiles.drawTouched(device, program, channel, boundsOf(shadow) & part);
    });
}

} // namespace penumbra
