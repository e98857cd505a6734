#pragma once

#include "widgets/document/project_steps.h"

namespace penumbra {

/// The shadowing planes as a step of the work. It is one outdoors, and wherever planes are in use.
std::optional<ProjectStep> planeStep(const Project& project);

} // namespace penumbra
