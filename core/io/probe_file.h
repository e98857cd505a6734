#pragma once

#include "core/error.h"
#include "core/image.h"

namespace penumbra {

/// Reads an OpenEXR or Radiance file as a lat-long map of radiance. Every value of the result is finite and not
/// negative, and some are above zero. Throws InputError.
RgbImage readProbe(const Path& file, Warnings& warnings);

/// As `readProbe`, but takes a picture of any shape.
RgbImage readRadiancePicture(const Path& file, Warnings& warnings);

/// Writes a lat-long map as OpenEXR. Throws InputError.
void writeProbe(const Path& file, const RgbImage& probe);

} // namespace penumbra
