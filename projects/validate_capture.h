#pragma once

#include "projects/project.h"

namespace penumbra {

/// The part of `validate` that checks the camera, the video, the devices and the daylight. Throws InputError.
void validateCapture(Project& project, const Path& source, Warnings& warnings);

/// For a camera or a tracker that a scene file has at `place`. Throws InputError.
void validateCamera(const QString& place, const Camera& camera, const Path& source);
void validateTracker(const QString& place, const TrackerDevice& tracker, const Path& source);

} // namespace penumbra
