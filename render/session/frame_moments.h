#pragma once

#include "capture/frame_source.h"
#include "core/moment.h"

namespace penumbra {

/// When the frame on show at a time of the video was taken. A real camera's is now; for footage that states no time
/// there is no answer.
std::optional<Moment> momentOfFrame(const Video& video, const FrameSource* source, double videoSeconds);

/// Warns if outdoor lighting has to do without the video's time.
void checkFrameMoments(const Project& project, Warnings& warnings);

} // namespace penumbra
