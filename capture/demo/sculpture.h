#pragma once

#include "projects/project.h"

namespace penumbra {

/// Stands the demos' virtual objects at a project's origin, and writes their models into a folder: a golden knot that
/// turns inside a steel ring above a marble plinth, and a red ball that circles them. Throws InputError.
void addDemoSculpture(Project& project, const Path& folder);

} // namespace penumbra
