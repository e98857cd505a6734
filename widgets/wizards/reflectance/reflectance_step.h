#pragma once

#include "widgets/document/project_steps.h"

namespace penumbra {

struct DeviceMarks;

/// How far one camera or projector can be trusted, with the lens and the pose that it has now.
ProjectStep::Calibration markedStanding(const QString& title, const DeviceMarks& marks, const Camera& inUse);

/// How far the projectors' geometry and the captures can be trusted. Each leads to the wizard.
std::vector<ProjectStep::Calibration> reflectanceCalibrations(const Project& project);

} // namespace penumbra
