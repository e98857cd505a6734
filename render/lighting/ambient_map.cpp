#include "render/lighting/ambient_map.h"

namespace penumbra {
namespace {

constexpr int rayCount = 192;

/// The spiral runs down from +Z in even steps, so only directions of about the same height can be the nearest.
std::size_t nearestOnSpiral(const std::vector<Vec3>& spiral, const Vec3& direction) {
    constexpr int reach = 24;
    const int level = static_cast<int>((1 - direction.z()) / 2 * rayCount);
    int nearest = 0;
    float closeness = -1;
    for (int i = std::max(level - reach, 0); i < std::min(level + reach, rayCount); ++i) {
        if (const float here = spiral[i].dot(direction); here > closeness) {
            closeness = here;
            nearest = i;
        }
    }
    return nearest;
}

} // namespace

AmbientMap::AmbientMap(const PlacedProbe& probe, const LightSet& lights) : probe_(probe), surfaces_(64, 32, {}) {
    for (int i = 0; i < rayCount; ++i) {
        directions_.push_back(spiralDirection(i, rayCount));
    }
    float total = 0;
    for (const Light& light : lights.lights) {
        total += luminance(light.power);
    }
    std::vector<float> kept; // the share of each light that stays in the map
    for (const Light& light : lights.lights) {
        const bool spot = light.narrow() && luminance(light.power) > 0.01F * total;
        const bool inField = light.shadow == Light::Shadow::Field;
        if (inField && spot) {
            spots_.push_back(&light);
        }
        kept.push_back(inField && !spot ? light.gain : 0);
    }

    const RgbImage& radiance = probe.radiance;
    Image<Mean> sky(128, 64, {});
    for (int y = 0; y < radiance.height; ++y) {
        const float solidAngle = latLongSolidAngle(y, radiance.width, radiance.height);
        for (int x = 0; x < radiance.width; ++x) {
            const PlacedProbe::Pixel& pixel = probe.pixels.at(x, y);
            const int light = lights.regions.at(x, y);
            Image<Mean>& map = pixel.mesh < 0 ? sky : surfaces_;
            map.at(x * map.width / radiance.width, y * map.height / radiance.height)
                .add(kept[light] * radiance.at(x, y), solidAngle);
            if (pixel.mesh >= 0) {
                allSurfaces_.add(kept[light] * radiance.at(x, y), solidAngle);
            }
        }
    }
    binSky(sky);
}

void AmbientMap::binSky(const Image<Mean>& fine) {
    std::vector<Mean> bins(directions_.size());
    std::vector<float> binAngles(directions_.size());
    for (int y = 0; y < fine.height; ++y) {
        for (int x = 0; x < fine.width; ++x) {
            const Vec3 direction = latLongDirection({(x + 0.5F) / fine.width, (y + 0.5F) / fine.height});
            const std::size_t bin = nearestOnSpiral(directions_, direction);
            bins[bin].sum += fine.at(x, y).sum;
            bins[bin].weight += fine.at(x, y).weight;
            binAngles[bin] += latLongSolidAngle(y, fine.width, fine.height);
        }
    }
    for (std::size_t i = 0; i < bins.size(); ++i) {
        // Sky that a real surface hides from the probe is taken to be like the sky beside it.
        Mean around;
        for (std::size_t j = 0; j < bins.size(); ++j) {
            const float closeness = std::exp(12 * (directions_[i].dot(directions_[j]) - 1));
            around.add(bins[j].valueOr(Rgb::Zero()), closeness * bins[j].weight);
        }
        const float seenShare = std::min(2 * bins[i].weight / binAngles[i], 1.0F);
        sky_.emplace_back(seenShare * bins[i].valueOr(Rgb::Zero()) +
                          (1 - seenShare) * around.valueOr(allSurfaces_.valueOr(Rgb::Zero())));
    }
}

std::optional<Rgb> AmbientMap::surface(const Vec3& point, const Vec3& normal) const {
    const Vec3 fromProbe = point - probe_.position;
    const Vec2 uv = latLongUv(fromProbe);
    const PlacedProbe::Pixel& shown = pixelAtUv(probe_.pixels, uv);
    const bool seen =
        shown.mesh >= 0 && normal.dot(shown.normal) > 0 &&
        std::abs((fromProbe - shown.distance * shown.direction).dot(shown.normal)) < 0.05F * fromProbe.norm();
    return seen ? std::optional(pixelAtUv(surfaces_, uv).valueOr(Rgb::Zero())) : std::nullopt;
}

} // namespace penumbra
