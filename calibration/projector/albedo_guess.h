#pragma once

#include "calibration/projector/site_surfaces.h"

#include <unordered_map>

namespace penumbra {

/// A guess at the albedo of what no camera saw, for the light that it scatters: the model's own colour, corrected as
/// the nearest measurements on the same mesh correct it.
class AlbedoGuess {
public:
    explicit AlbedoGuess(const SiteSurfaces& site) : site_(site) {}

    void add(const SitePoint& point, const Rgb& albedo);
    [[nodiscard]] Rgb at(const SitePoint& point) const;

private:
    /// Cells of three sizes for each way of facing, and last the whole mesh.
    static constexpr int levels = 4;

    struct Sums {
        Rgb measured = Rgb::Zero();
        Rgb standIn = Rgb::Zero();
    };

    [[nodiscard]] std::uint64_t keyOf(const SitePoint& point, int level) const;
    [[nodiscard]] Rgb ownColour(const SitePoint& point) const;

    const SiteSurfaces& site_;
    std::unordered_map<std::uint64_t, Sums> cells_;
};

} // namespace penumbra
