#pragma once

#include "core/image.h"

#include <optional>

namespace penumbra {

/// One region of the probe, as a light.
struct Light {
    enum class Shadow {
        Field, ///< blocked by the objects' occlusion fields, with the rest of the ambient light
        Soft,  ///< has shadow maps, read at a reduced resolution
        Sharp  ///< has shadow maps, read at every pixel
    };

    Vec3 direction = Vec3::UnitZ(); ///< from the probe
    Rgb power = Rgb::Zero();        ///< radiance times solid angle, summed over the region, before `gain`
    float radiusRad = 0;            ///< of the disc that spreads as widely
    std::optional<Vec3> position;   ///< where it lies on a real surface; none for a light at infinity
    Vec3 facing = Vec3::Zero();     ///< the direction in which a placed light shines most
    float gain = 1;                 ///< from trim, mute and solo
    Shadow shadow = Shadow::Field;
    bool lamp = false; ///< far brighter than its surroundings
    /// Points of the region, drawn by power: (x, y, z, 1) on a surface, (x, y, z, 0) a direction.
    std::vector<Vec4> samples;

    /// Narrow enough to cast a shadow with an edge.
    [[nodiscard]] bool narrow() const { return radiusRad < radians(6.0F); }
};

/// A probe cut into lights. The sharp ones come first, then the soft ones.
struct LightSet {
    static constexpr int mostSharpLights = 4; ///< one in each channel of a mask

    std::vector<Light> lights;
    RgbImage probe;              ///< the lat-long map that was cut, at most 1024 pixels wide
    Image<std::int16_t> regions; ///< for each of its pixels, the index of its light

    [[nodiscard]] int count(Light::Shadow shadow) const;

    /// The share of the power, from 0 to 1, that is in lights with shadow maps.
    [[nodiscard]] float shadowedShare() const;

    /// The index of the light whose region holds a direction.
    [[nodiscard]] int lightAt(const Vec3& direction) const;
};

} // namespace penumbra
