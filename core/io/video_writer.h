#pragma once

#include "core/error.h"
#include "core/image.h"

#include <memory>
#include <optional>

namespace penumbra {

/// Writes .mp4 (H.264) or .mkv (FFV1, lossless). The file appears only when `finish` succeeds. Throws InputError.
class VideoWriter {
public:
    /// What a recording leaves of the disk, for its own ending and for saving the project.
    static constexpr std::uintmax_t usualReserveBytes = std::uintmax_t{256} << 20U;

    /// With `mosaic`, an .mkv takes frames of one channel of that type instead, and keeps them as they are.
    VideoWriter(const Path& file, int width, int height, double framesPerSecond, std::optional<SampleType> mosaic = {});
    ~VideoWriter();
    VideoWriter(const VideoWriter&) = delete;
    VideoWriter& operator=(const VideoWriter&) = delete;

    /// Takes 8-bit RGBA of the writer's size.
    void write(const Frame& frame);

    /// Lets the last frame stand for so many more, without encoding it again.
    void skip(std::int64_t frames);

    /// Why to finish now, if the disk has less free than that. A full disk would lose the whole file.
    [[nodiscard]] std::optional<Problem> lackOfRoom(std::uintmax_t reserveBytes) const;
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace penumbra
