#include "render/passes/reflections.h"

namespace penumbra {
namespace {

constexpr int blurredWidth = 1024;
constexpr int blurredLevels = 7;

RgbImage trimmed(const LightSet& lights) {
    RgbImage map = lights.probe;
    for (std::size_t i = 0; i < map.pixels.size(); ++i) {
        map.pixels[i] *= lights.lights[lights.regions.pixels[i]].gain;
    }
    return map;
}

/// The sharp lights have highlights of their own, with their own shadows. Their pixels are dimmed to the mean of the
/// rest, since black would show as a rim round each highlight.
RgbImage withoutSharpLights(const LightSet& lights) {
    float mean = 0;
    for (const Light& light : lights.lights) {
        mean += light.shadow == Light::Shadow::Sharp ? 0 : light.gain * luminance(light.power) / (4 * pi);
    }
    RgbImage map = trimmed(lights);
    for (std::size_t i = 0; i < map.pixels.size(); ++i) {
        if (lights.lights[lights.regions.pixels[i]].shadow == Light::Shadow::Sharp) {
            map.pixels[i] *= std::min(2 * mean / std::max(luminance(map.pixels[i]), 1e-12F), 1.0F);
        }
    }
    return map;
}

/// Each level keeps the power of the one before, which a plain box filter does not near the poles.
gl::Texture uploadLatLong(RgbImage map, int levels) {
    gl::Texture texture = gl::Texture::plane(GL_RGBA32F, map.width, map.height, levels);
    texture.set(GL_TEXTURE_WRAP_S, GL_REPEAT);
    for (int level = 0; level < levels; ++level) {
        if (level > 0) {
            map = resizeLatLong(map, map.width / 2);
        }
        glTextureSubImage2D(texture.name(), level, 0, 0, map.width, map.height, GL_RGB, GL_FLOAT, map.pixels.data());
    }
    return texture;
}

gl::Texture uploadPlanes(const PlacedProbe& probe) {
    constexpr int side = 256;
    Image<Vec3> planes(side, side, Vec3::Zero());
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const Vec3 direction = octahedralDirection(Vec2(x + 0.5F, y + 0.5F) * 2 / side - Vec2::Ones());
            if (const PlacedProbe::Pixel& pixel = pixelToward(probe.pixels, direction); pixel.mesh >= 0) {
                planes.at(x, y) = pixel.normal / std::min(pixel.distance * pixel.normal.dot(pixel.direction), -1e-3F);
            }
        }
    }
    gl::Texture texture = gl::Texture::plane(GL_RGBA16F, side, side);
    texture.set(GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    texture.set(GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    texture.upload(GL_RGB, GL_FLOAT, planes.pixels.data());
    return texture;
}

gl::Texture blurredLatLong(int width) {
    gl::Texture texture = gl::Texture::plane(GL_RGBA32F, width, width / 2, blurredLevels);
    texture.set(GL_TEXTURE_WRAP_S, GL_REPEAT);
    return texture;
}

Rect levelRect(const gl::Texture& texture, int level) {
    return {0, 0, texture.width() >> level, texture.height() >> level};
}

gl::Texture blurProbe(gl::Device& device, const RgbImage& map) {
    const gl::Texture source = uploadLatLong(map, map.width == blurredWidth ? 8 : 7);
    gl::Texture blurred = blurredLatLong(map.width);
    blurred.copyFrom(source, source.rect(), 0, 0);
    for (int level = 1; level < blurredLevels; ++level) {
        device.drawTo({{{&blurred, -1, level}}});
        device.useForFill("lighting/blur_probe.frag")
            .set("probe", source)
            .set("targetSize", levelRect(blurred, level).size())
            .set("alpha", std::min(Reflections::sharpestAlpha * std::exp2(static_cast<float>(level)), 1.0F))
            .set("sampleCount", 8 << level);
        device.fill(levelRect(blurred, level));
    }
    return blurred;
}

} // namespace

gl::Texture uploadProbe(const LightSet& lights) {
    return uploadLatLong(trimmed(lights), 1);
}

Reflections::Reflections(gl::Device& device, const PlacedProbe& probe, const LightSet& lights)
    : probePosition_(probe.position), plain_(uploadProbe(lights)),
      blurred_(blurProbe(device, resizeLatLong(withoutSharpLights(lights), blurredWidth))),
      planes_(uploadPlanes(probe)) {}

Reflections::Reflections(const PlacedProbe& probe) : probePosition_(probe.position), planes_(uploadPlanes(probe)) {}

void Reflections::recolour(gl::Device& device, const MomentLight& light) {
    const RgbImage& relit = light.lights->probe;
    if (plain_.width() != relit.width) {
        plain_ = uploadLatLong(relit, 1);
        blurred_ = blurredLatLong(relit.width);
    }
    plain_.upload(GL_RGB, GL_FLOAT, relit.pixels.data());
    for (std::size_t term = 0; term < termMaps_.size(); ++term) {
        if (std::exchange(termMaps_.at(term), light.maps.at(term)) != light.maps.at(term)) {
            blurredTerms_.at(term) = blurProbe(device, *light.maps.at(term));
        }
    }
    for (int level = 0; level < blurredLevels; ++level) {
        device.drawTo({{{&blurred_, -1, level}}});
        device.useForFill("lighting/mix_probes.frag")
            .set("sunProbe", blurredTerms_[0])
            .set("skyProbe", blurredTerms_[1])
            .set("sunColour", light.colours[0])
            .set("skyColour", light.colours[1])
            .set("level", level);
        device.fill(levelRect(blurred_, level));
    }
}

void Reflections::bind(gl::Program& program) const {
    program.set("plainProbe", plain_)
        .set("blurredProbe", blurred_)
        .set("probePlanes", planes_)
        .set("probePosition", probePosition_);
}

} // namespace penumbra
