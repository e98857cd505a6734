#pragma once

#include "core/progress.h"
#include "core/ray_caster.h"

#include <algorithm>

namespace penumbra {

/// The real models as one, in the world's frame. A vertex's colour is 1 if its part receives shadows, and 0 if not.
struct Site {
    Model model;
    Box bounds;
    RayCaster rays;

    /// The others hold the parts that have one role, and are null if all have it.
    explicit Site(Model inWorld, std::unique_ptr<const Site> casting = {}, std::unique_ptr<const Site> hiding = {},
                  std::unique_ptr<const Site> receiving = {})
        : model(std::move(inWorld)), bounds(model.bounds()), rays(model), casters_(std::move(casting)),
          hiders_(std::move(hiding)), receivers_(std::move(receiving)) {}

    /// The parts that block light. Their meshes come first in the whole site, and so have the same numbers in both.
    [[nodiscard]] const Site& casters() const { return casters_ ? *casters_ : *this; }
    [[nodiscard]] const Site& hiders() const { return hiders_ ? *hiders_ : *this; }
    [[nodiscard]] const Site& receivers() const { return receivers_ ? *receivers_ : *this; }

private:
    std::unique_ptr<const Site> casters_;
    std::unique_ptr<const Site> hiders_;
    std::unique_ptr<const Site> receivers_;
};

/// A probe, with the real surface that each of its pixels shows.
struct PlacedProbe {
    struct Pixel {
        Vec3 direction = Vec3::Zero();
        float distance = RayCaster::unbounded;
        Vec3 normal = Vec3::Zero(); ///< on the probe's side
        int mesh = -1;              ///< negative for the sky, which is whatever was not modelled
    };

    Vec3 position;
    RgbImage radiance;
    Image<Pixel> pixels;
};

PlacedProbe placeProbe(const RgbImage& radiance, const Vec3& position, const Site& site, const Progress& progress = {});

/// Resamples a lat-long map to `width` by half of it, keeping the power of every part.
RgbImage resizeLatLong(const RgbImage& map, int width);

/// The solid angle of one pixel in each row.
std::vector<float> rowSolidAngles(const RgbImage& map);

/// A map at the size at which it is cut into lights.
RgbImage toWorkingSize(const RgbImage& map);

template <class Pixel>
const Pixel& pixelAtUv(const Image<Pixel>& map, const Vec2& uv) {
    return map.at(std::clamp(static_cast<int>(uv.x() * map.width), 0, map.width - 1),
                  std::clamp(static_cast<int>(uv.y() * map.height), 0, map.height - 1));
}

template <class Pixel>
const Pixel& pixelToward(const Image<Pixel>& latLong, const Vec3& direction) {
    return pixelAtUv(latLong, latLongUv(direction));
}

} // namespace penumbra
