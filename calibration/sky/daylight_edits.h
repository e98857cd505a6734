#pragma once

#include "calibration/verdict.h"
#include "projects/project.h"
#include "projects/records/daylight_setup.h"

/// Changes to a project's daylight that keep its results in step with its observations. They throw InputError.
namespace penumbra {

/// Finds north again from the project's sighting, and fits the sky camera again to its own. A result whose verdict
/// is bad is not taken.
void refitDaylight(Project& project);

/// Changes one of the project's times. A sighting of north that was made in that picture follows.
void retime(Project& project, std::string& time, const std::string& newTime);

/// Adds sightings from pictures of this size, each in the place of any with the same time, and fits the sky camera.
void addSunSightings(Project& project, const std::vector<SunSighting>& sightings, const std::array<int, 2>& size);

/// A copy, or a default one.
DaylightSetup daylightSetupOf(const Project& project);

/// Nothing where there is no sighting, or no sky camera.
std::optional<Verdict> northVerdict(const Project& project);
std::optional<Verdict> skyCameraVerdict(const Project& project);

} // namespace penumbra
