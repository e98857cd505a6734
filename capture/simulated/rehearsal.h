#pragma once

#include "projects/project.h"

namespace penumbra {

/// Puts the project on the simulated rig, built just as the project believes its camera to be. It films the project's
/// simulated site, or else its first real model that has a file.
void simulateDevices(Project& project);

/// As `simulateDevices`, but as an installation is on its first day: the rig's lens, place, lean and delay differ from
/// the project's, and earlier calibrations are gone.
void startRehearsal(Project& project);

/// Gives a project on the simulated rig what perfect calibration would find.
void adoptSimulatedTruth(Project& project);

} // namespace penumbra
