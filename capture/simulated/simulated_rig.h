#pragma once

#include "capture/frame_source.h"

namespace penumbra {

/// A camera on a pan-tilt head that films `video.simulatedSite` from the camera's position.
/// Throws InputError and Cancelled.
std::unique_ptr<FrameSource> openSimulatedRig(const Video& video, const Camera& camera, Warnings& warnings,
                                              const Progress& progress = {});

} // namespace penumbra
