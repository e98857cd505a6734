#pragma once

#include "core/error.h"
#include "core/image.h"

#include <QSize>

namespace penumbra {

/// As `readPicture`, for a camera of a known size. A picture that is tagged as turned by a quarter is set upright if
/// that gives it the camera's size. Any other tag is only warned of, since a lens describes the sensor's own rows.
Frame readCameraPicture(const Path& file, bool mosaic, const QSize& cameraSize, Warnings& warnings);

} // namespace penumbra
