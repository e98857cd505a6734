#pragma once

#include "calibration/rig/rig_adjustment.h"
#include "calibration/rig/rig_calibration.h"

namespace penumbra {

/// Such as: the click on "door" in frame 2
QString observationName(const RigObservation& seen);

/// The solved values with their uncertainty: a translated name and a value in each row.
std::vector<std::pair<QString, QString>> describeRig(const RigCalibration& rig);

/// `site` may be null.
Verdict judgeRig(const RigCalibration& rig, const RigProblem& problem, const RigAdjustment& adjusted,
                 const SiteModel* site, const Progress& progress);

} // namespace penumbra
