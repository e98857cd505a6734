#pragma once

#include "render/lighting/site_volume.h"

#include <map>

namespace penumbra {

/// The radiance of real surfaces that the probe does not show, such as the floor behind a table or the table's
/// underside. Each is given the albedo that the probe shows for its mesh, and the light that falls where it lies.
class UnseenSurfaces {
public:
    /// `ambient` is a first estimate for each node.
    UnseenSurfaces(const SiteGrid& nodes, const PlacedProbe& probe, const LightSet& lights,
                   const LightVisibility& visibility, const std::vector<RadianceFit>& ambient);

    [[nodiscard]] Rgb radiance(const SurfacePlace& place) const;

private:
    using BySide = std::array<Rgb, 6>;

    std::vector<BySide> irradiance_; ///< at each node
    std::map<int, Rgb> albedos_;     ///< by mesh
    Rgb usualAlbedo_;
};

} // namespace penumbra
