#pragma once

#include "core/image.h"
#include "core/response.h"

namespace penumbra {

/// A frame as 8-bit RGBA, still coded by its response; floats are coded as sRGB. A mosaic is interpolated linearly.
Frame colourFrame(const Frame& frame, Bayer bayer);

/// A frame as radiance.
RgbImage linearPicture(const Frame& frame, Bayer bayer, const Response& response);

} // namespace penumbra
