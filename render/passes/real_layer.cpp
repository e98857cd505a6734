#include "render/passes/real_layer.h"

namespace penumbra {
namespace {

using gl::Blend;

Polygon reduced(Polygon polygon, int step) {
    for (Vec2& point : polygon) {
        point /= step;
    }
    return polygon;
}

} // namespace

RealLayer::RealLayer(gl::Device& device, const Canvas& canvas, const GpuModel& site, const GpuSiteLight& light,
                     int softStep)
    : canvas_(canvas), light_(&light), step_(softStep),
      soft_((canvas.rect().width() + softStep - 1) / softStep, (canvas.rect().height() + softStep - 1) / softStep),
      softIrradiance_(soft_.makeValues()), softLost_(soft_.makeValues()), softChange_(soft_.makeValues()) {
    const Rect& all = canvas.rect();
    const auto plane = [&](GLenum format) { return gl::Texture::plane(format, all.width(), all.height()); };
    depthSamples_ = gl::Texture::multisampled(GL_DEPTH_COMPONENT32F, all.width(), all.height());
    positions_ = plane(GL_RGBA32F);
    normals_ = plane(GL_RGBA16F);
    guided_ = plane(GL_RGBA16F);
    ratio_ = plane(GL_RGBA16F);
    ratio_.clear(all, 1);
    softChange_.clear(soft_.rect(), 0);

    drawSurfaces(device, site);
    drawSoftIrradiance(device);
    if (light.sharp().count > 0) {
        sharpMask_ = plane(GL_RGBA8);
        sharpWeights_ = drawWeights(device, light.sharp(), positions_, normals_, sharpMask_, 1);
    }
    device.drawTo({{{&guided_}}});
    device.useForFill("real/guide.frag")
        .set("positions", positions_)
        .set("normals", normals_)
        .set("softPositions", soft_.positions)
        .set("softNormals", soft_.normals)
        .set("softIrradiance", softIrradiance_)
        .set("softStep", step_)
        .set("eye", canvas_.eye())
        .set("pixelAngle", canvas_.pixelAngle());
    device.fill(all);
    normals_ = {};
}

void RealLayer::drawSurfaces(gl::Device& device, const GpuModel& site) {
    const Rect& all = canvas_.rect();
    const Mat4 clipFromWorld = canvas_.clipFromWorld(all);
    device.drawTo({.depth = {&depthSamples_}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    site.drawDepth(device, clipFromWorld, Affine::Identity());

    positions_.clear(all, 0);
    normals_.clear(all, Vec4::UnitZ());
    const gl::Texture depth = gl::Texture::plane(GL_DEPTH_COMPONENT32F, all.width(), all.height());
    device.drawTo({.colours = {{&positions_}, {&normals_}}, .depth = {&depth}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    setTransforms(device.use("mesh.vert", "real/surface.frag"), clipFromWorld, Affine::Identity());
    site.drawShape();

    device.drawTo({{{&soft_.positions}, {&soft_.normals}}});
    device.useForFill("real/decimate.frag")
        .set("positions", positions_)
        .set("normals", normals_)
        .set("softStep", step_);
    device.fill(soft_.rect());
}

gl::Texture RealLayer::drawWeights(gl::Device& device, const LightBatch& batch, const gl::Texture& positions,
                                   const gl::Texture& normals, const gl::Texture& mask, int step) const {
    mask.clear(mask.rect(), 1);
    device.drawTo({{{&mask}}, {Blend::Multiply}});
    const SampleCounts counts = step > 1 ? SampleCounts{16, 12} : SampleCounts{10, 8};
    light_->drawShadows(device, useSampledShadow(device, true, positions, normals, counts), batch, mask.rect());

    gl::Texture weights = gl::Texture::plane(GL_RGBA16F, mask.width(), mask.height());
    device.drawTo({{{&weights}}});
    batch.bind(device.useForFill("real/light_weights.frag"))
        .set("positions", positions)
        .set("normals", normals)
        .set("mask", mask)
        .set("eye", canvas_.eye())
        .set("pixelAngle", canvas_.pixelAngle() * step);
    device.fill(mask.rect());
    return weights;
}

void RealLayer::drawSoftIrradiance(gl::Device& device) {
    light_->gatherAmbient(device, soft_, {});
    softIrradiance_.copyFrom(soft_.ambientIrradiance, soft_.rect(), 0, 0);
    for (const LightBatch& batch : light_->soft()) {
        softWeights_.push_back(drawWeights(device, batch, soft_.positions, soft_.normals, soft_.mask, step_));
        soft_.mask.clear(soft_.rect(), 0);
        addMasked(device, softWeights_.size() - 1, softIrradiance_, soft_.rect());
    }
}

void RealLayer::addMasked(gl::Device& device, std::size_t batch, const gl::Texture& sum, const Rect& part) const {
    device.drawTo({{{&sum}}, {Blend::Add}});
    light_->soft()[batch]
        .bind(device.useForFill("real/light_sum.frag"))
        .set("weights", softWeights_[batch])
        .set("mask", soft_.mask);
    device.fill(part);
}

float RealLayer::spacingAt(const Occluder& occluder, int step) const {
    return step * canvas_.pixelAngle() * (occluder.ball().centre - canvas_.eye()).norm();
}

RealLayer::Footprint RealLayer::footprintOf(const Occluder& occluder) const {
    Footprint footprint;
    const Box& siteBounds = light_->site().bounds;
    if (siteBounds.isEmpty()) {
        footprint.shadows.resize(light_->sources().size());
        return footprint;
    }
    const Ball& ball = occluder.ball();
    const Vec3 slack = Vec3::Constant(0.01F * ball.radius);
    const Box site(siteBounds.min() - slack, siteBounds.max() + slack);
    const Vec3 reach = Vec3::Constant(Occluder::fieldReach * ball.radius);
    if (const Box near = site.intersection(Box(ball.centre - reach, ball.centre + reach)); !near.isEmpty()) {
        footprint.field = canvas_.outline(cornersOf(near));
    }
    footprint.bounds = boundsOf(footprint.field);
    for (int light = 0; light < std::ssize(light_->sources()); ++light) {
        const float spacing = spacingAt(occluder, light < light_->sharp().count ? 1 : step_);
        footprint.shadows.push_back(canvas_.outline(occluder.shadowVolume(light, spacing, site.min().z())));
        footprint.bounds = footprint.bounds | boundsOf(footprint.shadows.back());
    }
    // A pixel may read a soft one that is two steps away.
    footprint.bounds = footprint.bounds.grown(3 * step_) & canvas_.rect();
    return footprint;
}

bool RealLayer::drawShadows(gl::Device& device, const std::vector<Caster>& casters, const LightBatch& batch,
                            const gl::Texture& positions, const gl::Texture& mask, const Rect& part, int step) const {
    mask.clear(part, 1);
    device.drawTo({{{&mask}}, {Blend::Multiply}});
    gl::Device::clipTo(part);
    bool any = false;
    for (const auto& [actor, footprint] : casters) {
        for (int channel = 0; channel < batch.count; ++channel) {
            const Polygon shadow = reduced(footprint->shadows[batch.first + channel], step);
            if (boundsOf(shadow).overlaps(part)) {
                const Occluder& occluder = actor->occluder();
                occluder.useBlurredShadow(device, positions, batch, channel, spacingAt(occluder, step));
                device.fill(shadow);
                any = true;
            }
        }
    }
    return any;
}

void RealLayer::updateSoft(gl::Device& device, const std::vector<Caster>& casters, const Rect& part) {
    const Rect softPart =
        Rect{part.left / step_, part.top / step_, part.right / step_ + 1, part.bottom / step_ + 1}.grown(3) &
        soft_.rect();
    soft_.passed.clear(softPart, 1);
    soft_.bounce.clear(softPart, 0);
    softLost_.clear(softPart, 0);
    device.drawTo(fieldTarget(soft_));
    gl::Device::clipTo(softPart);
    for (const auto& [actor, footprint] : casters) {
        actor->useField(device, soft_);
        device.fill(reduced(footprint->field, step_));
    }
    for (std::size_t batch = 0; batch < softWeights_.size(); ++batch) {
        if (drawShadows(device, casters, light_->soft()[batch], soft_.positions, soft_.mask, softPart, step_)) {
            addMasked(device, batch, softLost_, softPart);
        }
    }
    device.drawTo({{{&softChange_}}});
    device.useForFill("real/soft_change.frag")
        .set("ambientIrradiance", soft_.ambientIrradiance)
        .set("softIrradiance", softIrradiance_)
        .set("passed", soft_.passed)
        .set("bounce", soft_.bounce)
        .set("lost", softLost_);
    device.fill(softPart);
}

void RealLayer::updateSharp(gl::Device& device, const std::vector<Caster>& casters, const Rect& part) {
    if (light_->sharp().count > 0) {
        drawShadows(device, casters, light_->sharp(), positions_, sharpMask_, part, 1);
    }
    drawRatio(device, ratio_, part, "RATIO");
}

void RealLayer::drawRatio(gl::Device& device, const gl::Texture& target, const Rect& part, const char* variant) const {
    device.drawTo({{{&target}}});
    light_->sharp()
        .bind(device.useForFill("real/ratio.frag", {variant, light_->sharp().count > 0 ? "SHARP_LIGHTS" : "ALL_SOFT"}))
        .set("guided", guided_)
        .set("softChange", softChange_)
        .set("softTexel", Vec2(soft_.rect().size().cwiseInverse()))
        .set("softStep", step_)
        .set("weights", sharpWeights_)
        .set("mask", sharpMask_);
    device.fill(part);
}

const gl::Texture& RealLayer::irradiance(gl::Device& device) {
    if (irradiance_.name() == 0) {
        irradiance_ = gl::Texture::plane(GL_RGBA16F, ratio_.width(), ratio_.height());
        drawRatio(device, irradiance_, ratio_.rect(), "IRRADIANCE");
    }
    return irradiance_;
}

} // namespace penumbra
