#pragma once

#include "calibration/verdict.h"
#include "projects/project.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {

struct SkyFit {
    static constexpr int fewestSightings = 3;
    /// A sighting that is farther off is a blunder, and has hardly any weight.
    static constexpr double blunderDeg = 3;

    SkyView view;
    std::vector<double> errorsDeg; ///< for each sighting
    Verdict verdict;
};

/// Fits an all-sky camera's lens and orientation to where it showed the sun, in pictures of the size given.
/// Throws InputError.
SkyFit fitSkyView(const std::vector<SunSighting>& sightings, int width, int height, const GeoPlace& place);

/// The angle between the sun and where a view takes a sighting of it to lie. Throws InputError.
double sightingErrorDeg(const SkyView& view, const SunSighting& sighting, const GeoPlace& place);

} // namespace penumbra
