#pragma once

#include "calibration/hdr/radiance_map.h"
#include "core/error.h"

namespace penumbra::hdr {

/// Gives each clipped lamp the energy that it has in the same view through a dark filter. With `filterStops` at 0, the
/// filter's strength and colour are measured on what both show. Problems name `source`. Throws InputError.
void restoreFromFiltered(RadianceMap& map, const RadianceMap& filtered, double filterStops, const Path& source,
                         Warnings& warnings);

} // namespace penumbra::hdr
