#include "render/passes/gpu_site_light.h"

#include "render/lighting/probe_lights.h"

namespace penumbra {
namespace {

Vec4 with(const Vec3& vector, float w) {
    return {vector.x(), vector.y(), vector.z(), w};
}

LightBatch makeBatch(const Scene& scene, int first, int count) {
    LightBatch batch{first, count};
    batch.places.fill(Vec4::UnitZ());
    batch.shapes.fill(Vec4::UnitW());
    batch.powers.fill(Vec4::Zero());
    const WarpedGrid& grid = scene.grid->grid;
    const Vec3& probe = scene.probe->position;
    std::vector<Rgba8> visibility(grid.count());
    for (int i = 0; i < count; ++i) {
        const Light& light = scene.lights->lights[first + i];
        batch.places.at(i) = light.position ? with(*light.position, 1) : with(light.direction, 0);
        batch.shapes.at(i) =
            with(light.facing, light.position ? placedRadius(light, probe) : std::cos(light.radiusRad));
        batch.powers.at(i) = with(light.gain * light.power, light.position ? placedStrength(light, probe) : 1);
        for (int node = 0; node < grid.count(); ++node) {
            visibility[node].at(i) = (*scene.visibility)[first + i][node];
        }
    }
    batch.siteVisibility = gl::Texture::volume(GL_RGBA8, grid.side, grid.side, grid.side);
    batch.siteVisibility.upload(GL_RGBA, GL_UNSIGNED_BYTE, visibility.data());
    return batch;
}

/// Laid out as moments.glsl reads it.
void uploadRadiance(const std::vector<RadianceFit>& fits, const gl::Texture& volume) {
    std::vector<Vec4> texels(fits.size() * Receivers::fitTexels);
    for (std::size_t node = 0; node < fits.size(); ++node) {
        const RadianceFit& fit = fits[node];
        for (int slab = 0; slab < Receivers::fitTexels; ++slab) {
            texels[slab * fits.size() + node] = with(fit.col(slab), slab < 6 ? fit(slab % 3, 7 + slab / 3) : 0);
        }
    }
    volume.upload(GL_RGBA, GL_FLOAT, texels.data());
}

DepthMaps drawCascades(gl::Device& device, const Scene& scene, const GpuModel& site,
                       std::span<const GpuSiteLight::Source> sources, int side) {
    const Stage& stage = scene.stage;
    std::vector<ShadowFrame> frames;
    for (const GpuSiteLight::Source& source : sources) {
        frames.push_back(frameOnSite(source.shape, stage.centre, 1.75F * stage.radius, 1.2F, scene.site->bounds));
        frames.push_back(frameOnSite(source.shape, stage.centre, 12 * stage.radius, 6, scene.site->bounds));
    }
    DepthMaps maps(static_cast<int>(frames.size()), side);
    maps.draw(device, std::move(frames), site, Affine::Identity(), false);
    return maps;
}

} // namespace

gl::Program& LightBatch::bind(gl::Program& program) const {
    return program.set("lightPlace", places).set("lightShape", shapes).set("lightPower", powers);
}

GpuSiteLight::GpuSiteLight(gl::Device& device, const Scene& scene, const GpuModel& site)
    : site_(scene.site), lights_(scene.lights), grid_(scene.grid->grid), stageRadius_(scene.stage.radius),
      radiance_(gl::Texture::volume(GL_RGBA16F, grid_.side, grid_.side, grid_.side * Receivers::fitTexels)) {
    uploadRadiance(*scene.ambient, radiance_);
    const Quality& quality = scene.settings.quality;
    float total = 1e-20F;
    for (const Light& light : scene.lights->lights) {
        total += light.gain * luminance(light.power);
    }
    for (const Light& light : scene.lights->lights) {
        if (light.shadow != Light::Shadow::Field) {
            sources_.push_back({ShadowSource::of(light, scene.probe->position, static_cast<float>(quality.softness)),
                                light.gain * luminance(light.power) / total});
        }
    }
    const int count = static_cast<int>(sources_.size());
    sharp_ = makeBatch(scene, 0, scene.lights->count(Light::Shadow::Sharp));
    for (int first = sharp_.count; first < count; first += 4) {
        soft_.push_back(makeBatch(scene, first, std::min(count - first, 4)));
    }
    if (!scene.site->bounds.isEmpty()) {
        sharpMaps_ = drawCascades(device, scene, site, std::span(sources_).first(sharp_.count), 2 * quality.mapSize);
        softMaps_ = drawCascades(device, scene, site, std::span(sources_).subspan(sharp_.count),
                                 std::clamp(quality.mapSize / 2, 128, 512));
    }
}

void GpuSiteLight::recolour(const MomentLight& light) {
    lights_ = light.lights;
    ++version_;
    uploadRadiance(*light.ambient, radiance_);
    const auto recolourBatch = [&](LightBatch& batch) {
        for (int i = 0; i < batch.count; ++i) {
            const Light& source = lights_->lights[batch.first + i];
            batch.powers.at(i).head<3>() = source.gain * source.power;
        }
    };
    recolourBatch(sharp_);
    std::ranges::for_each(soft_, recolourBatch);
}

gl::Program& GpuSiteLight::bindGrid(gl::Program& program, const std::optional<Box>& objectBounds) const {
    Box open(Vec3::Constant(-1e9F), Vec3::Constant(1e9F));
    if (objectBounds) {
        // An object most often stands on a real surface, so its lowest part looks a cell higher up.
        const float cell = 2 * grid_.scale.z() / (grid_.side - 1);
        open.min().z() = objectBounds->min().z() + std::min(0.75F * cell, objectBounds->sizes().z());
    }
    return program.set("gridCentre", grid_.centre)
        .set("gridScale", grid_.scale.z())
        .set("gridSide", static_cast<float>(grid_.side))
        .set("lookupLift", objectBounds ? 0.0F : 0.75F)
        .set("lookupLow", open.min())
        .set("lookupHigh", open.max());
}

void GpuSiteLight::gatherAmbient(gl::Device& device, const Receivers& receivers,
                                 const std::optional<Box>& objectBounds) const {
    gl::Target target{{{&receivers.ambientIrradiance}}};
    for (int layer = 0; layer < Receivers::fitTexels; ++layer) {
        target.colours.push_back({&receivers.radianceFits, layer});
    }
    device.drawTo(target);
    bindGrid(device.useForFill("lighting/site_radiance.frag"), objectBounds)
        .set("positions", receivers.positions)
        .set("normals", receivers.normals)
        .set("siteRadiance", radiance_);
    device.fill(receivers.rect());
}

bool GpuSiteLight::drawShadows(gl::Device& device, const SampledReceivers& receivers, const LightBatch& batch,
                               const Rect& part, std::span<const Ball> within) const {
    const bool isSharp = batch.first < sharp_.count;
    const DepthMaps& maps = isSharp ? sharpMaps_ : softMaps_;
    if (maps.count() == 0) {
        return false;
    }
    std::vector<DepthMaps::Cascade> nearMaps;
    nearMaps.reserve(batch.count);
    for (int i = 0; i < batch.count; ++i) {
        nearMaps.push_back({2 * (batch.first + i - (isSharp ? 0 : sharp_.count)), 1.25F * stageRadius_});
    }
    const auto enough = [&](DepthMaps::Cascade near) {
        return !within.empty() && std::ranges::all_of(within, [&](const Ball& ball) { return maps.holds(near, ball); });
    };
    const bool narrow = std::ranges::all_of(nearMaps, [&](DepthMaps::Cascade near) { return maps.narrow(near); });
    if (narrow && std::ranges::all_of(nearMaps, enough)) {
        maps.useNarrowShadows(device, receivers, nearMaps).set("shapeError", 0.0F);
        device.fill(part);
        return false;
    }
    for (int i = 0; i < batch.count; ++i) {
        const DepthMaps::Cascade near = nearMaps[i];
        const auto far =
            enough(near) ? std::nullopt : std::optional(DepthMaps::Cascade{near.map + 1, 4 * stageRadius_});
        maps.useSampledShadow(device, receivers, near, far).set("channel", Vec4(Vec4::Unit(i))).set("shapeError", 0.0F);
        device.fill(part);
    }
    return true;
}

} // namespace penumbra
