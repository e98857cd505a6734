#pragma once

#include "projects/project_files.h"

namespace penumbra {

/// Reads a scene file's keys and types. Its values are still to be validated. Throws InputError.
OpenedProject readScene(const Path& file, Warnings& warnings);

} // namespace penumbra
