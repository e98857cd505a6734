#pragma once

#include "core/io/video/ffmpeg.h"
#include "core/progress.h"

namespace penumbra::ffmpeg {

/// Which frames a video file really holds; its header only claims a length.
struct FrameIndex {
    int stream = 0;
    double framesPerSecond = 30;
    int count = 0;
    std::vector<std::int64_t> stamps; ///< of each frame in order of showing; empty if the file gives none
    std::vector<int> keyFrames;       ///< where decoding can start, in order
};

/// Reads through a file without decoding it. One that is cut off gives its whole frames and a warning.
/// Throws InputError and Cancelled.
FrameIndex indexFrames(const Path& file, Warnings& warnings, const Progress& progress);

} // namespace penumbra::ffmpeg
