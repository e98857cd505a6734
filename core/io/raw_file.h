#pragma once

#include "core/io/photograph_file.h"
#include "core/io/picture_codec.h"

/// Camera RAW files, for `photograph_file.h`. All of these throw InputError.
namespace penumbra {

PhotographTags readRawTags(const Path& file);
ReducedPicture readRawPreview(const Path& file, int longestSide);
Rgb16Image readRaw(const Path& file, const Path& balancedAs);

} // namespace penumbra
