#pragma once

#include "calibration/rig/site_model.h"

namespace penumbra {

/// The site in its own colours, lit from the eye, with its near walls cut away. The background is transparent.
Rgba8Image drawSite(const SiteModel& site, const Lens& pinhole, const Pose& cameraFromWorld,
                    const Progress& progress = {});

} // namespace penumbra
