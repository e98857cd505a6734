#pragma once

#include "calibration/projector/captured_albedo.h"
#include "core/progress.h"
#include "projects/records/showcase.h"

namespace penumbra {

/// Reads the photographs of a showcase's captures and finds the albedo in each, free of room light and scattered
/// light. `site` holds the real parts in their places, with their stand-in colours. It depends on nothing else of the
/// showcase than `projectors` and `captures`, and takes about a second for each capture. Throws InputError.
CapturedAlbedo measureAlbedo(const Showcase& showcase, const Model& site, Warnings& warnings,
                             const Progress& progress = {});

} // namespace penumbra
