#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// Generates the demo's site, sculpture, probe and scene file in a folder, unless they are there already.
/// Returns the scene file. Throws InputError and Cancelled.
Path prepareDemo(const Path& folder, const Progress& progress = {});

/// Where the demo is kept, in the user's cache.
Path demoFolder();

/// Whether a demo's scene opens, has all its files, and is of the edition that its stamp should hold.
bool demoIsComplete(const Path& scene, const Path& stamp, int wantedEdition);

/// Writes the sculpture's models into a folder, and stands it at a project's origin. Throws InputError.
void addDemoSculpture(Project& project, const Path& folder);

} // namespace penumbra
