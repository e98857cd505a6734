#pragma once

#include "widgets/document/project_steps.h"

namespace penumbra {

/// The daylight as a step of the work, which leads to its wizard.
ProjectStep daylightStep(const Project& project);

} // namespace penumbra
