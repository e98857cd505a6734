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

} // namespace penumbra
