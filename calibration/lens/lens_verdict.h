#pragma once

#include "calibration/lens/lens_calibration.h"

namespace penumbra {

/// Judges the views as well as the residual: poor views fit a wrong lens very well.
Verdict judgeLens(const LensCalibration& calibration);

/// A name and its value, both translated.
using LensFigure = std::pair<QString, QString>;

/// What there is to say of a lens by itself, and of a calibration with its lens.
std::vector<LensFigure> lensFigures(const Lens& lens);
std::vector<LensFigure> lensFigures(const LensCalibration& calibration);

/// An uncertainty with its unit, to as many digits as mean something.
QString uncertaintyText(double px);

} // namespace penumbra
