#pragma once

#include "render/lighting/light_set.h"
#include "render/lighting/placed_probe.h"

namespace penumbra {

/// What each light of the dome shines with at one moment.
struct DomeLight {
    std::vector<Rgb> sky;      ///< the radiance, where the view that way is open
    std::vector<Rgb> surfaces; ///< and where it ends on a real surface
};

/// Lights at the corners of a geodesic sphere: a whole one, since a wall is lit from below as well.
class Dome {
public:
    static constexpr int frequency = 8; ///< each edge of an icosahedron is cut into so many
    static constexpr int mapWidth = 128;
    static constexpr int mapHeight = 64;

    static const Dome& shared();

    [[nodiscard]] int count() const { return static_cast<int>(directions_.size()); }
    [[nodiscard]] const Vec3& direction(int light) const { return directions_[light]; }
    [[nodiscard]] float solidAngle(int light) const { return solidAngles_[light]; }

    /// Directions that fill a light's part of the sphere.
    [[nodiscard]] std::vector<Vec3> raysOf(int light) const;
    /// None of them lies further from the light's own direction.
    [[nodiscard]] static float radiusRad();

    /// Spreads each pixel of a lat-long map of the dome's size over the lights round it, so that nothing that crosses
    /// the sky jumps from one to the next. `openShares` is how much of each pixel is sky.
    [[nodiscard]] DomeLight weigh(const RgbImage& map, const Image<float>& openShares) const;

private:
    struct Tap {
        int pixel;
        float solidAngle;
    };

    Dome();

    std::vector<Vec3> directions_;
    std::vector<float> solidAngles_;
    std::vector<std::vector<Tap>> taps_; ///< for each light
};

/// For `Dome::weigh`: how much of each pixel the probe sees as sky.
Image<float> openSharesOf(const PlacedProbe& probe);

/// For `Dome::weigh`: the probe with its gains, and without its sharp lights.
RgbImage softMapOf(const LightSet& lights);

} // namespace penumbra
