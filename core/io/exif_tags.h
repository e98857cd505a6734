#pragma once

#include "core/io/photograph_file.h"

namespace penumbra {

/// The EXIF tags of a JPEG, PNG or TIFF file. Damaged tags count as absent. Throws InputError.
PhotographTags readExifTags(const Path& file);

} // namespace penumbra
