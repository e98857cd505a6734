#pragma once

#include "core/moment.h"
#include "projects/project.h"

namespace penumbra {

/// The part of `validateCapture` that concerns places, times and the daylight's record.
void validateDaylight(Project& project, const Path& source, Warnings& warnings);

/// Reads a time that the user gave. Throws InputError, naming `source` and what the time is of.
Moment requireMoment(const std::string& text, const QString& name, const Path& source = {});

} // namespace penumbra
