#pragma once

#include "core/error.h"
#include "core/image.h"
#include "core/progress.h"

#include <memory>

namespace penumbra {

/// Reads the frames of a video file by their number, as stored: RGBA, or one channel if they are a Bayer mosaic.
class VideoReader {
public:
    /// Throws InputError and Cancelled.
    VideoReader(const Path& file, bool mosaic, Warnings& warnings, const Progress& progress = {});
    ~VideoReader();
    VideoReader(const VideoReader&) = delete;
    VideoReader& operator=(const VideoReader&) = delete;

    [[nodiscard]] int frameCount() const;
    [[nodiscard]] double framesPerSecond() const;

    /// Any order gives the same pictures; rising order is the fastest. Throws InputError.
    Frame read(int number);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace penumbra
