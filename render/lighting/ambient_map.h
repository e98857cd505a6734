#pragma once

#include "render/lighting/light_set.h"
#include "render/lighting/placed_probe.h"

namespace penumbra {

/// The probe without its shadow-mapped lights, as a few rays from anywhere in the site find it.
class AmbientMap {
public:
    /// Both arguments must outlive the map.
    AmbientMap(const PlacedProbe& probe, const LightSet& lights);

    /// The directions in which to cast, of equal solid angle.
    [[nodiscard]] const std::vector<Vec3>& directions() const { return directions_; }

    /// The mean radiance of the sky about one of the directions.
    [[nodiscard]] const Rgb& sky(std::size_t direction) const { return sky_[direction]; }

    /// The radiance of a point on a real surface, if the probe shows it.
    [[nodiscard]] std::optional<Rgb> surface(const Vec3& point, const Vec3& normal) const;

    /// Lights too small and bright for the rays to find reliably. They are left out of the radiances above.
    [[nodiscard]] const std::vector<const Light*>& spots() const { return spots_; }

private:
    struct Mean {
        Rgb sum = Rgb::Zero();
        float weight = 0;
        void add(const Rgb& value, float share) {
            sum += share * value;
            weight += share;
        }
        [[nodiscard]] Rgb valueOr(const Rgb& otherwise) const { return weight > 0 ? Rgb(sum / weight) : otherwise; }
    };

    void binSky(const Image<Mean>& fine);

    const PlacedProbe& probe_;
    std::vector<Vec3> directions_;
    std::vector<Rgb> sky_;
    std::vector<const Light*> spots_;
    Image<Mean> surfaces_;
    Mean allSurfaces_;
};

} // namespace penumbra
