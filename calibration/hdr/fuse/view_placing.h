#pragma once

#include "calibration/hdr/fuse/overlap.h"
#include "core/progress.h"

namespace penumbra::hdr {

/// Starts from a layout in which only the first view has a place, and finds one for every view that overlaps it,
/// directly or through others.
ViewLayout placeViews(const std::vector<ComparedView>& views, ViewLayout layout, LayoutUnknowns unknowns,
                      const Progress& progress);

} // namespace penumbra::hdr
