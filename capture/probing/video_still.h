#pragma once

#include "calibration/hdr/register/video_patches.h"
#include "capture/devices/connected_rig.h"

namespace penumbra {

/// The next frame of the rig if there is one, or else the first of the project's video, with its pose.
/// Throws InputError and Cancelled.
hdr::VideoStill takeVideoStill(const Project& project, const ConnectedRig* rig, const Progress& progress);

/// The first frame after number `after`. Throws Cancelled, or InputError after half a minute without one or if the
/// tracker is lost.
RigFrame awaitRigFrame(const ConnectedRig& rig, std::int64_t after, const Progress& progress);

/// Where the camera was for a frame. Throws InputError unless the frame has the size of its lens.
Pose cameraFromWorldFor(const RigFrame& frame, const Camera& camera);

} // namespace penumbra
