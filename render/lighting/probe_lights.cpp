#include "render/lighting/probe_lights.h"

#include <numeric>

namespace penumbra {
namespace {

/// How a placed light falls off from `offset`: as a disc, flat in so far as its surfaces face one way.
float falloff(const Light& light, float radius, const Vec3& offset) {
    const float profile = 0.5F * (1 - light.facing.norm()) + std::max(light.facing.dot(offset.normalized()), 0.0F);
    return profile / (offset.squaredNorm() + radius * radius);
}

Light lightOf(const PlacedProbe& probe, const ProbeRegion& region, const std::vector<float>& solidAngles, bool place) {
    constexpr int sampleCount = 12;
    Light light{.direction = region.direction, .radiusRad = region.radiusRad, .lamp = region.lamp};
    Vec3d power = Vec3d::Zero();
    Vec3d normalSum = Vec3d::Zero();
    double onSurfaces = 0;
    double nearness = 0;
    double passed = 0;
    for (const int i : region.pixels) {
        const PlacedProbe::Pixel& pixel = probe.pixels.pixels[i];
        const Rgb flux = probe.radiance.pixels[i] * solidAngles[i / probe.radiance.width];
        const double weight = luminance(flux);
        power += flux.cast<double>();
        if (pixel.mesh >= 0) {
            onSurfaces += weight;
            nearness += weight / pixel.distance;
            normalSum += weight * pixel.normal.cast<double>();
        }
        passed += weight;
        while (passed > (light.samples.size() + 0.5) / sampleCount * region.power) {
            // Just short of the surface, so that it does not block its own light.
            const Vec3 point = probe.position + 0.98F * pixel.distance * pixel.direction;
            light.samples.push_back(pixel.mesh >= 0 ? Vec4(point.homogeneous())
                                                    : (Vec4() << pixel.direction, 0).finished());
        }
    }
    light.power = power.cast<float>();
    if (place && onSurfaces > 0.5 * region.power) {
        // A region that turns a corner has its mean behind the nearer surface; the light stays in front of it.
        const float distance =
            std::min(static_cast<float>(onSurfaces / nearness), pixelToward(probe.pixels, light.direction).distance);
        light.position = probe.position + distance * light.direction;
        light.facing = (normalSum / onSurfaces).cast<float>();
        // Seen almost edge-on, a surface says too little about what it sends elsewhere.
        light.facing *= std::clamp(-light.facing.normalized().dot(light.direction) / 0.15F, 0.0F, 1.0F);
    }
    return light;
}

/// The occlusion fields block a wide light about as well as a map does, and a narrow one badly.
float needOfMap(const Light& light, CutRule rule) {
    const float width = light.radiusRad / radians(12.0F);
    return luminance(light.power) / (rule == CutRule::Plain ? 1 : 1 + width * width);
}

void chooseShadows(std::vector<Light>& lights, const std::vector<int>& withMaps) {
    constexpr float leastShare = 0.03F; // a step of about two 8-bit levels
    float total = 0;
    for (const Light& light : lights) {
        total += luminance(light.power);
    }
    int sharp = 0;
    for (const int i : withMaps) {
        lights[i].shadow = Light::Shadow::Soft;
        // A shadow's edge shows by its steepness: the light's strength over its width.
        const float steepness = luminance(lights[i].power) / std::max(degrees(lights[i].radiusRad), 1.0F);
        if (sharp < LightSet::mostSharpLights && lights[i].narrow() && steepness > leastShare * total) {
            lights[i].shadow = Light::Shadow::Sharp;
            ++sharp;
        }
    }
}

} // namespace

LightSet lightsFromProbe(const PlacedProbe& probe, int count, int shadowed, CutRule rule) {
    const std::vector<ProbeRegion> regions = medianCut(probe, count, rule);
    const RgbImage& map = probe.radiance;
    const std::vector<float> solidAngles = rowSolidAngles(map);
    std::vector<Light> lights;
    lights.reserve(regions.size());
    for (const ProbeRegion& region : regions) {
        lights.push_back(lightOf(probe, region, solidAngles, rule == CutRule::Adaptive));
    }
    std::vector<int> order(lights.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int i) { return needOfMap(lights[i], rule); });
    const std::vector<int> withMaps(order.begin(), order.begin() + std::min<std::size_t>(shadowed, order.size()));
    chooseShadows(lights, withMaps);
    std::ranges::stable_sort(order, std::greater(), [&](int i) { return lights[i].shadow; });

    LightSet set{{}, map, {map.width, map.height, 0}};
    for (const int i : order) {
        for (const int pixel : regions[i].pixels) {
            set.regions.pixels[pixel] = static_cast<std::int16_t>(set.lights.size());
        }
        set.lights.push_back(std::move(lights[i]));
    }
    return set;
}

std::vector<float> trimGains(const LightSet& lights, const std::vector<LightTrim>& trims) {
    std::vector<float> gains(lights.lights.size(), 1);
    std::vector<bool> heard(gains.size(), std::ranges::none_of(trims, &LightTrim::solo));
    for (const LightTrim& trim : trims) {
        const int index = lights.lightAt(trim.direction.cast<float>());
        gains[index] *= trim.mute ? 0 : static_cast<float>(trim.gain);
        heard[index] = heard[index] || trim.solo;
    }
    for (std::size_t i = 0; i < gains.size(); ++i) {
        gains[i] = heard[i] ? gains[i] : 0;
    }
    return gains;
}

float placedRadius(const Light& light, const Vec3& probePosition) {
    return (*light.position - probePosition).norm() * std::tan(std::min(light.radiusRad, radians(70.0F)));
}

float placedStrength(const Light& light, const Vec3& probePosition) {
    return 1 / falloff(light, placedRadius(light, probePosition), probePosition - *light.position);
}

Incidence incidenceAt(const Light& light, const Vec3& probePosition, const Vec3& point) {
    if (!light.position) {
        return {light.direction, 1};
    }
    const Vec3 offset = point - *light.position;
    return {-offset.normalized(),
            placedStrength(light, probePosition) * falloff(light, placedRadius(light, probePosition), offset)};
}

} // namespace penumbra
