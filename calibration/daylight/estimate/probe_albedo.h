#pragma once

#include "calibration/daylight/estimate/daylight_model.h"

namespace penumbra {

/// The light that fell on the site when the probe was taken, and from it the surfaces' colours.
class ProbeBalance {
public:
    /// All must outlive it. `direct` is the irradiance from a unit of the probe's sun.
    ProbeBalance(const RgbImage& probe, const Image<DaylightModel::Pixel>& pixels, const Surfels& surfels,
                 const Image<float>& direct);

    /// Bounces the light between the pieces: those that the probe shows have the radiance that it shows, and the
    /// others the mean albedo of their mesh.
    void settle(const RgbImage& far, const Daylight& light);

    [[nodiscard]] const std::vector<Rgb>& albedos() const { return albedos_; }
    [[nodiscard]] const std::vector<Rgb>& indirect() const { return indirect_; }

    /// The sun's irradiance by the steps at the edges of real shadows, if the probe shows enough of them.
    [[nodiscard]] std::optional<Rgb> sunByShadows() const;

private:
    struct Shown {
        Rgb radiance = Rgb::Zero();
        float direct = 0;
        float count = 0;
    };

    const Surfels* surfels_;
    std::vector<Shown> lit_; ///< sums over the sound pixels of each piece
    std::vector<Shown> shaded_;
    std::vector<Rgb> albedos_;
    std::vector<Rgb> indirect_;
};

} // namespace penumbra
