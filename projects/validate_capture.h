#pragma once

#include "projects/project.h"

namespace penumbra {

/// The part of `validate` that checks the camera, the video, the devices and the daylight. Throws InputError.
void validateCapture(Project& project, const Path& source, Warnings& warnings);

} // namespace penumbra
