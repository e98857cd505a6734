#pragma once

#include "core/error.h"
#include "core/image.h"

namespace penumbra {

struct ExrPicture {
    /// What the file's `envmap` attribute says.
    enum class Layout { Plain, LatLong, Cube };
    RgbImage image;
    Layout layout = Layout::Plain;
};

bool isExr(const QByteArray& firstBytes);

/// Reads the display window of the first part that has colour or luminance, as Rec. 709. Throws InputError.
ExrPicture readExr(const Path& file, Warnings& warnings);

/// Writes 32-bit floats without loss. Throws InputError.
void writeExr(const Path& file, const RgbImage& image);

/// Keeps the 11 bits of a half float, which is finer than a photograph's noise and several times faster for a large
/// one. The file has half floats if they hold the picture's range, and 32-bit floats if not. Throws InputError.
void writeCompactExr(const Path& file, RgbImage image);

} // namespace penumbra
