#pragma once

#include "calibration/hdr/radiance_map.h"
#include "calibration/hdr/register/sighting_fit.h"
#include "calibration/hdr/register/video_patches.h"

namespace penumbra::hdr {

/// Turns a probe until it shows on the site what the video does. It tries every heading, within about 12 degrees of
/// the level that `start` has. A bad verdict leaves the placement as it was. Throws Cancelled.
PlacementFit matchToVideo(const RadianceMap& probe, const VideoStill& still, const SiteModel& site,
                          const ProbePlacement& start, bool findPosition, const Progress& progress = {});

} // namespace penumbra::hdr
