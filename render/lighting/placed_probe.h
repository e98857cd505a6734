#pragma once

#include "core/progress.h"
#include "core/ray_caster.h"

#include <algorithm>

namespace penumbra {

/// The real models as one, in the world's frame.
struct Site {
    Model model;
    Box bounds;
    RayCaster rays;

    explicit Site(Model inWorld) : model(std::move(inWorld)), bounds(model.bounds()), rays(model) {}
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
