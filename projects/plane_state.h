#pragma once

#include "projects/project.h"

namespace penumbra {

/// Stands for the planes, and for where the real parts and the virtual objects without an animation are.
std::string planeBakeStamp(const Project& project);

/// Whether any of that has changed since the wizard baked. Planes that no wizard baked are baked when they are loaded.
bool planesOutOfDate(const Project& project);

/// Throws InputError.
void validatePlanes(const Project& project, const Path& source, Warnings& warnings);

} // namespace penumbra
