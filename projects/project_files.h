#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// The file in a project's folder that holds everything but its assets.
inline constexpr const char* manifestName = "project.penumbra";

struct OpenedProject {
    Project project;
    Path folder;           ///< empty if it came from a scene file
    bool hasCamera = true; ///< false if a scene file left the camera out, so that it is the default one
};

/// Opens a project's folder, its manifest, or a scene file. Assets are not read. Throws InputError.
OpenedProject openProject(const Path& path, Warnings& warnings);

/// Saves into a folder, copying in the assets that lie outside it. The manifest is replaced last and atomically.
/// A folder that another instance has open is refused.
/// Returns the project as it will open, with the paths of the copies. Throws InputError and Cancelled.
Project saveProject(const Project& project, const Path& folder, Warnings& warnings, const Progress& progress = {});

/// Writes a scene file that refers to the assets where they are. It never takes a manifest's name. Throws InputError.
void exportScene(const Project& project, const Path& file, bool withCamera = true);

/// Checks every value, repairing with a warning what can be repaired (such as M above N). Problems name `source`.
/// Throws InputError.
void validate(Project& project, const Path& source, Warnings& warnings);

} // namespace penumbra
