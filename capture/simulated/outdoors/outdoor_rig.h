#pragma once

#include "capture/frame_source.h"
#include "capture/simulated/outdoors/weather.h"

namespace penumbra {

/// As `openSimulatedRig`, under the sun and the clouds of a day. Throws InputError and Cancelled.
std::unique_ptr<FrameSource> openOutdoorRig(const Video& video, const Camera& camera, const SimulatedDay& day,
                                            Warnings& warnings, const Progress& progress = {});

} // namespace penumbra
