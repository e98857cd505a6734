#pragma once

#include "widgets/document/project_steps.h"

namespace penumbra {

/// How far the projectors' geometry and the captures can be trusted. Each leads to the wizard.
std::vector<ProjectStep::Calibration> reflectanceCalibrations(const Project& project);

} // namespace penumbra
