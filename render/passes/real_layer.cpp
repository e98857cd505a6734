#include "render/passes/real_layer.h"

namespace penumbra {

using gl::Blend;

RealLayer::RealLayer(gl::Device& device, const Canvas& canvas, const GpuModel& site, const GpuSiteLight& light,
                     int softStep)
    : canvas_(canvas), light_(&light), step_(softStep), lightVersion_(light.version()), litPart_(canvas.rect()),
      soft_((canvas.rect().width() + softStep - 1) / softStep, (canvas.rect().height() + softStep - 1) / softStep),
      softIrradiance_(soft_.makeValues()), softLost_(soft_.makeValues()), softChange_(soft_.makeValues()),
      coarseShare_(soft_.makeValues()), coarseRatio_(soft_.makeValues()) {
    const Rect& all = canvas.rect();
    const auto plane = [&](GLenum format) { return gl::Texture::plane(format, all.width(), all.height()); };
    positions_ = plane(GL_RGBA32F);
    normals_ = plane(GL_RGBA16F);
    irradiance_ = plane(GL_RGBA16F);
    guided_ = plane(GL_RGBA16F);
    fineRatio_ = plane(GL_RGBA16F);
    fineRatio_.clear(all, 0);
    coarseRatio_.clear(soft_.rect(), 0);
    softChange_.clear(soft_.rect(), 0);

    drawSurfaces(device, site, normals_);
    for (const LightBatch& batch : light.soft()) {
        softWeights_.push_back(drawWeights(device, batch, soft_.positions, soft_.normals, soft_.mask, step_));
    }
    drawSoftIrradiance(device);
    if (light.sharp().count > 0) {
        sharpWeights_ = drawWeights(device, light.sharp(), positions_, normals_, plane(GL_RGBA8), 1);
    }
    drawGuide(device, normals_);
    decimate(device, guided_, coarseShare_);
    tiles_ = ShadowTiles(device, positions_, guided_, coarseShare_, softGrid());
    masks_ = ShadowMasks(surfaces());
}

RatioLayer RealLayer::ratio(const Rect& reached) const {
    return {canvas_, reached, &fineRatio_, &coarseRatio_, &tiles_.kinds(), softGrid(), &positions_};
}

RatioLayer RealLayer::irradiance() const {
    return {.canvas = canvas_, .part = canvas_.rect(), .fine = &irradiance_, .positions = &positions_};
}

void RealLayer::decimate(gl::Device& device, const gl::Texture& values, const gl::Texture& coarse) const {
    device.drawTo({{{&coarse}}});
    device.useForFill("real/decimate.frag").set("values", values).set("softStep", step_);
    device.fill(coarse.rect());
}

Vec4 RealLayer::softGrid() const {
    const int sampled = step_ / 2;
    return {1.0F / step_, -(sampled + 0.5F) / step_, 1.0F / soft_.rect().width(), 1.0F / soft_.rect().height()};
}

void RealLayer::drawGuide(gl::Device& device, const gl::Texture& normals) {
    device.drawTo({{{&irradiance_}, {&guided_}}});
    light_->sharp()
        .bind(device.useForFill("real/guide.frag", {light_->sharp().count > 0 ? "SHARP_LIGHTS" : "ALL_SOFT"}))
        .set("positions", positions_)
        .set("normals", normals)
        .set("softPositions", soft_.positions)
        .set("softNormals", soft_.normals)
        .set("softIrradiance", softIrradiance_)
        .set("sharpWeights", sharpWeights_)
        .set("softGrid", softGrid())
        .set("eye", canvas_.eye())
        .set("pixelAngle", canvas_.pixelAngle());
    device.fill(canvas_.rect());
}

void RealLayer::drawSurfaces(gl::Device& device, const GpuModel& site, const gl::Texture& normals) {
    const Rect& all = canvas_.rect();
    const Mat4 clipFromWorld = canvas_.clipFromWorld(all);
    positions_.clear(all, 0);
    normals.clear(all, Vec4::UnitZ());
    const gl::Texture depth = gl::Texture::plane(GL_DEPTH_COMPONENT32F, all.width(), all.height());
    device.drawTo({.colours = {{&positions_}, {&normals}}, .depth = {&depth}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    setTransforms(device.use("mesh.vert", "real/surface.frag"), clipFromWorld, Affine::Identity());
    site.drawShape();

    decimate(device, positions_, soft_.positions);
    decimate(device, normals, soft_.normals);
}

gl::Texture RealLayer::drawWeights(gl::Device& device, const LightBatch& batch, const gl::Texture& positions,
                                   const gl::Texture& normals, const gl::Texture& mask, int step) const {
    mask.clear(mask.rect(), 1);
    device.drawTo({{{&mask}}, {Blend::Multiply}});
    const bool sharp = &batch == &light_->sharp();
    light_->drawShadows(device, {positions, normals, sharp ? 10 : 16, sharp ? 8 : 12}, batch, mask.rect());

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
    soft_.mask.clear(soft_.rect(), 0);
    device.drawTo({{{&softIrradiance_}}, {Blend::Add}});
    for (std::size_t i = 0; i < softWeights_.size(); ++i) {
        addMasked(device, i, soft_.mask, soft_.rect());
    }
}

void RealLayer::followLight(gl::Device& device, const Rect& part) {
    if (std::exchange(lightVersion_, light_->version()) != light_->version()) {
        drawSoftIrradiance(device);
        litPart_ = {};
    }
    // The coarse ratio is drawn a little beyond the part, and needs the coarse share there.
    const Rect wanted = ShadowTiles::whole(part.grown(5 * step_)) & canvas_.rect();
    if ((wanted & litPart_) == wanted) {
        return;
    }
    litPart_ = litPart_ | wanted;
    device.drawTo({{{&guided_}, {&irradiance_}}});
    glTextureBarrier();
    light_->sharp()
        .bind(device.useForFill("real/soft_share.frag"))
        .set("positions", positions_)
        .set("guides", guided_)
        .set("softIrradiance", softIrradiance_)
        .set("sharpWeights", sharpWeights_)
        .set("softGrid", softGrid());
    device.fill(litPart_);
    decimate(device, guided_, coarseShare_);
    tiles_.measureUnevenness(device, guided_, coarseShare_, softGrid(), litPart_);
}

void RealLayer::addMasked(gl::Device& device, std::size_t batch, const gl::Texture& mask, const Rect& part) const {
    light_->soft()[batch]
        .bind(device.useForFill("real/light_sum.frag"))
        .set("weights", softWeights_[batch])
        .set("mask", mask);
    device.fill(part);
}

void RealLayer::updateSoft(gl::Device& device, const std::vector<Caster>& casters, const Rect& part) {
    followLight(device, part);
    const Rect softPart = ShadowMasks::softPart(surfaces(), part);
    soft_.passed.clear(softPart, 1);
    soft_.bounce.clear(softPart, 0);
    softLost_.clear(softPart, 0);
    masks_.drawSoft(device, surfaces(), casters, part);
    const gl::Texture* lostOnPlanes = masks_.drawAmbient(device, surfaces(), casters, soft_, part);

    device.drawTo({{{&softLost_}}, {Blend::Add}});
    for (std::size_t i = 0; i < softWeights_.size(); ++i) {
        addMasked(device, i, masks_.soft()[i], softPart);
    }
    device.drawTo({{{&softChange_}, {&coarseRatio_}}});
    device.useForFill("real/soft_change.frag", {lostOnPlanes != nullptr ? "PLANES" : "NO_PLANES"})
        .set("lostOnPlanes", lostOnPlanes != nullptr ? *lostOnPlanes : softLost_)
        .set("ambientIrradiance", soft_.ambientIrradiance)
        .set("softIrradiance", softIrradiance_)
        .set("passed", soft_.passed)
        .set("bounce", soft_.bounce)
        .set("lost", softLost_)
        .set("coarseShare", coarseShare_);
    device.fill(softPart);
}

void RealLayer::updateSharp(gl::Device& device, const std::vector<Caster>& casters, const Rect& part) {
    const bool anySharp = light_->sharp().count > 0;
    tiles_.classify(device, coarseRatio_, step_, part);
    masks_.drawSharp(device, surfaces(), casters, part);
    device.drawTo({{{&fineRatio_}}});
    gl::Program& program =
        light_->sharp()
            .bind(device.use(ShadowTiles::vertexShader, "real/ratio.frag", {anySharp ? "SHARP_LIGHTS" : "ALL_SOFT"}))
            .set("guided", guided_)
            .set("softChange", softChange_)
            .set("softGrid", softGrid())
            .set("weights", sharpWeights_)
            .set("mask", masks_.sharp());
    tiles_.drawDetailed(device, program, part);
}

} // namespace penumbra
