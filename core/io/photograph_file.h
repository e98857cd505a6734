#pragma once

#include "core/error.h"
#include "core/image.h"

#include <variant>

namespace penumbra {

using Rgb8Image = Image<std::array<std::uint8_t, 3>>;
using Rgb16Image = Image<std::array<std::uint16_t, 3>>;

/// A still as the sensor saw it, whichever way up the camera was held. A RAW file is coded exactly as sRGB.
using Photograph = std::variant<Rgb8Image, Rgb16Image>;

/// What the camera noted. A number that it left out is 0.
struct PhotographTags {
    double seconds = 0;
    double fNumber = 0;
    double iso = 0;
    int quarterTurns = 0; ///< clockwise, that bring the picture upright
    QString takenAt;      ///< sorts by time; may be empty
};

struct PhotographPreview {
    Rgba8Image picture;
    int fullWidth = 0;
    int fullHeight = 0;
};

/// By its name, since most RAW formats start as a TIFF does.
bool isRawPhotograph(const Path& file);

/// Whether the name is that of a JPEG, PNG, TIFF or RAW file.
bool isPhotograph(const Path& file);

/// These throw InputError.
PhotographTags readPhotographTags(const Path& file);
PhotographPreview readPhotographPreview(const Path& file, int longestSide);

/// A RAW file takes the white balance of the RAW file `balancedAs`, so that a bracket has only one.
Photograph readPhotograph(const Path& file, const Path& balancedAs);

} // namespace penumbra
