#pragma once

#include "calibration/rig/rig_fit.h"

namespace penumbra {

/// What must be added before these observations can be solved, or nothing. The problem names no file.
std::optional<Problem> whatRigLacks(const RigProblem& problem);

/// For observations that fit badly as they stand: tries the usual mistakes, such as a reversed encoder or a mirrored
/// survey, and names the one whose repair makes them fit.
std::optional<Problem> diagnoseRig(const RigProblem& problem, double strainPx, const Progress& progress);

/// Says that an encoder's readings must be multiplied by `factor`.
Problem encoderScaleFault(bool pan, double factor);

/// Says that the lens's focal length must be multiplied by `factor`.
Problem focalLengthFault(double factor);

} // namespace penumbra
