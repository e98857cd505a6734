#pragma once

#include "core/moment.h"
#include "projects/project.h"

namespace penumbra {

/// The part of `validateCapture` that concerns places, times and the daylight's record.
void validateDaylight(Project& project, const Path& source, Warnings& warnings);

/// Throws InputError, naming `source`, if outdoor lighting lacks the place or the probe's time. A project may lack them
/// while it is being set up, but not when it is drawn.
void requireOutdoorNeeds(const Project& project, const Path& source);

/// Reads a time that the user gave. Throws InputError, naming `source` and what the time is of.
Moment requireMoment(const std::string& text, const QString& name, const Path& source = {});

} // namespace penumbra
