#pragma once

#include "calibration/projector/geometry/resection.h"

namespace penumbra {

/// Why marks cannot be solved, or nothing.
std::optional<Problem> whatMarksLack(const std::vector<FiducialMark>& marks, bool lensIsKnown);

Verdict judgeResection(const std::vector<FiducialMark>& marks, const DeviceFit& fit, bool lensIsKnown);

/// The sentence that starts a summary.
QString gradeSentence(Verdict::Grade grade);

} // namespace penumbra
