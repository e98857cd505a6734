#pragma once

#include "calibration/hdr/radiance_map.h"
#include "calibration/hdr/register/video_patches.h"
#include "calibration/verdict.h"
#include "projects/records/probe_session.h"

namespace penumbra::hdr {

struct ExposureMatch {
    std::optional<Vec3d> gain; ///< of each channel, from the probe's units to the video's; nothing with a bad verdict
    Verdict verdict;
};

/// Compares even patches of the surfaces that the video and a placed probe both see.
ExposureMatch matchExposure(const RadianceMap& probe, const ProbePlacement& placement, const VideoStill& still,
                            const SiteModel& site);

} // namespace penumbra::hdr
