#pragma once

#include "core/error.h"
#include "core/image.h"

#include <memory>

namespace penumbra {

/// Writes .mp4 (H.264) or .mkv (FFV1, lossless). The file appears only when `finish` succeeds. Throws InputError.
class VideoWriter {
public:
    VideoWriter(const Path& file, int width, int height, double framesPerSecond);
    ~VideoWriter();
    VideoWriter(const VideoWriter&) = delete;
    VideoWriter& operator=(const VideoWriter&) = delete;

    /// Takes 8-bit RGBA of the writer's size.
    void write(const Frame& frame);
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace penumbra
