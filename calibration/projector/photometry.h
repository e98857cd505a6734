#pragma once

#include "calibration/verdict.h"
#include "projects/records/reflectance_session.h"

namespace penumbra {

struct Photometry {
    Projector projector; ///< with its intensity and response, and its black level if the lens was covered too
    Verdict verdict;
};

/// From the readings of a card of that reflectance, under a projector whose pose is known. Throws InputError.
Photometry solvePhotometry(const CardReadings& card, double reflectance, const Projector& projector);

} // namespace penumbra
