#pragma once

#include "calibration/verdict.h"
#include "projects/project.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {

struct NorthFit {
    double northDeg = 0;          ///< for `GeoPlace`, from -180 to 180
    double elevationErrorDeg = 0; ///< of the sighting above the sun. Nothing is fitted to it, so it is the check
    Verdict verdict;
};

/// `place.northDeg` is of no account. Throws InputError for a time that names no moment.
NorthFit findNorth(const NorthSighting& sighting, const GeoPlace& place);

} // namespace penumbra
