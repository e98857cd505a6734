#pragma once

#include "calibration/hdr/radiance_map.h"
#include "core/error.h"
#include "core/progress.h"

namespace penumbra::hdr {

/// Takes a lat-long map, or a cube map as a cross or a strip, to a lat-long map. The shape tells which it is.
/// Throws InputError, naming `file`, and Cancelled.
RadianceMap latLongOfWholeMap(const RadianceMap& map, int width, const Path& file, const Progress& progress);

} // namespace penumbra::hdr
