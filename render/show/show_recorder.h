#pragma once

#include "core/error.h"
#include "core/image.h"
#include "core/io/video_writer.h"

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>

namespace penumbra {

/// Films pictures that come at any pace into a video that runs in real time. Nothing here waits for the encoder: when
/// that falls behind, a picture stands for longer.
class ShowRecorder {
public:
    struct State {
        std::int64_t written = 0;
        std::int64_t missed = 0;
        bool ended = false;             ///< the file is closed
        std::optional<Problem> problem; ///< why it ended by itself
    };

    /// Starts with a picture of 8-bit RGBA. Times are on the clock of `deviceSeconds`. It ends when the disk is down to
    /// the reserve.
    ShowRecorder(Path file, double framesPerSecond, std::shared_ptr<const Frame> first, double seconds,
                 std::uintmax_t reserveBytes = VideoWriter::usualReserveBytes);

    /// Finishes the file.
    ~ShowRecorder();

    /// Shows another picture from that time on. One of another size is left out.
    void add(std::shared_ptr<const Frame> picture, double seconds);

    /// Returns at once; `state` tells when the file is whole.
    void stop(double seconds);

    [[nodiscard]] State state() const;
    [[nodiscard]] const Path& file() const { return file_; }

private:
    struct Entry {
        std::int64_t slot; ///< the first frame of the video that shows it
        std::shared_ptr<const Frame> picture;
    };

    [[nodiscard]] std::int64_t slotAt(double seconds) const;

    /// Waits until the frame `wanted` is due, and gives it or a later one. Nothing after the last.
    std::optional<Entry> nextFrame(std::int64_t wanted);
    void write();

    Path file_;
    double framesPerSecond_;
    double beganSeconds_;
    std::uintmax_t reserveBytes_;
    int width_;
    int height_;
    mutable std::mutex mutex_;
    std::condition_variable stopped_;
    std::deque<Entry> queue_; ///< never empty
    std::optional<std::int64_t> lastSlot_;
    State state_;
    std::jthread writer_;
};

} // namespace penumbra
