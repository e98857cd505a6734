#pragma once

#include "calibration/projector/site_surfaces.h"

#include <unordered_map>

namespace penumbra {

/// A guess at the albedo of what no camera saw, for the light that it scatters: the model's own colour, corrected as
/// the nearest measurements correct it.
class AlbedoGuess {
public:
    explicit AlbedoGuess(const SiteSurfaces& site) : site_(&site) {}

    void add(const SitePoint& point, const Rgb& albedo, const Rgb& weight);
    [[nodiscard]] Rgb at(const SitePoint& point) const;

private:
    /// Cells of three sizes for each way of facing, then the whole mesh, and last all meshes of its colour.
    static constexpr int levels = 5;

    struct Sums {
        Rgb measured = Rgb::Zero();
        Rgb standIn = Rgb::Zero();
    };

    [[nodiscard]] std::uint64_t keyOf(const SitePoint& point, int level) const;
    [[nodiscard]] Rgb ownColour(const SitePoint& point) const;

    const SiteSurfaces* site_;
    std::unordered_map<std::uint64_t, Sums> cells_;
};

} // namespace penumbra
