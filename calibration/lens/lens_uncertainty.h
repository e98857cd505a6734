#pragma once

#include "calibration/lens/lens_calibration.h"

namespace penumbra {

/// Of a solved bundle's lens, judging the noise by its residuals.
LensCovariance lensCovariance(const LensBundle& bundle);

LensUncertainty lensUncertainty(const LensBundle& bundle, const LensCovariance& covariance);

} // namespace penumbra
