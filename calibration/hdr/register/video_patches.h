#pragma once

#include "calibration/hdr/picture_filters.h"
#include "calibration/rig/site_model.h"

namespace penumbra::hdr {

/// A frame of the video, of the lens's size, and how it was taken.
struct VideoStill {
    RgbImage radiance;
    float clippedRadiance = 0.95F; ///< from which on a channel cannot be trusted
    Lens lens;
    Pose cameraFromWorld = Pose::Identity();
};

struct VideoPatch {
    Vec3d inWorld = Vec3d::Zero(); ///< far away where the site has no surface
    Rgb radiance = Rgb::Zero();
    float logLuminance = 0;
    bool usable = false; ///< measured, and in the probe's view too
};

/// The video in squares, about so many to a row.
Image<VideoPatch> patchesOf(const VideoStill& still, const SiteModel& site, const Vec3d& probePosition, int columns);

} // namespace penumbra::hdr
