#pragma once

#include "core/error.h"
#include "core/image.h"

namespace penumbra {

bool isRadiance(const QByteArray& firstBytes);

/// Reads a Radiance RGBE or XYZE picture, undoing the EXPOSURE lines of its header. Throws InputError.
RgbImage readRadiance(const Path& file);

} // namespace penumbra
