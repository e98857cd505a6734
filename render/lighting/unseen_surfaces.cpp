#include "render/lighting/unseen_surfaces.h"

#include "render/lighting/probe_lights.h"

namespace penumbra {
namespace {

struct Balance {
    Rgb sent = Rgb::Zero();
    Rgb received = Rgb::Zero();

    [[nodiscard]] Rgb albedo() const {
        constexpr float whitest = 0.9F;
        return (pi * sent).cwiseQuotient(received.cwiseMax(1e-12F)).cwiseMin(whitest);
    }
};

} // namespace

UnseenSurfaces::UnseenSurfaces(const SiteGrid& nodes, const PlacedProbe& probe, const LightSet& lights,
                               const LightVisibility& visibility, const std::vector<RadianceFit>& ambient)
    : irradiance_(ambient.size()) {
    for (int node = 0; node < nodes.grid.count(); ++node) {
        const Vec3 position = nodes.grid.position(nodes.source[node]);
        BySide& sides = irradiance_[node];
        for (int side = 0; side < 6; ++side) {
            sides.at(side) = irradianceFrom(ambient[node], SurfacePlace::normalOf(side));
        }
        for (std::size_t i = 0; i < visibility.size(); ++i) {
            const Light& light = lights.lights[i];
            const Incidence incidence = incidenceAt(light, probe.position, position);
            const Rgb arriving = light.power * (light.gain * incidence.scale * visibility[i][node] / 255);
            for (int axis = 0; axis < 3; ++axis) {
                const float cosine = incidence.direction[axis];
                sides.at(2 * axis + (cosine < 0 ? 1 : 0)) += std::abs(cosine) * arriving;
            }
        }
    }

    std::map<int, Balance> meshes;
    Balance all;
    constexpr int stride = 4;
    const RgbImage& map = probe.radiance;
    for (int y = 0; y < map.height; y += stride) {
        const float solidAngle = latLongSolidAngle(y, map.width, map.height);
        for (int x = 0; x < map.width; x += stride) {
            const PlacedProbe::Pixel& pixel = probe.pixels.at(x, y);
            const Light& light = lights.lights[lights.regions.at(x, y)];
            if (pixel.mesh < 0 || light.lamp) {
                continue;
            }
            const auto place =
                nodes.placeOf(probe.position + pixel.distance * pixel.direction, pixel.normal, pixel.mesh);
            for (Balance* balance : {&meshes[pixel.mesh], &all}) {
                balance->sent += solidAngle * light.gain * map.at(x, y);
                balance->received += solidAngle * irradiance_[place.node].at(place.side);
            }
        }
    }
    for (const auto& [mesh, balance] : meshes) {
        albedos_[mesh] = balance.albedo();
    }
    usualAlbedo_ = meshes.empty() ? Rgb::Constant(0.3F) : all.albedo();
}

Rgb UnseenSurfaces::radiance(const SurfacePlace& place) const {
    const auto known = albedos_.find(place.mesh);
    return (known != albedos_.end() ? known->second : usualAlbedo_)
               .cwiseProduct(irradiance_[place.node].at(place.side)) /
           pi;
}

} // namespace penumbra
