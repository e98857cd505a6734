#pragma once

#include "capture/devices/live_rig.h"
#include "core/io/video_writer.h"

#include <QByteArray>

namespace penumbra {

/// Records a rig's video as it comes from the camera, and its readings in a table beside it. It holds up neither the
/// camera nor the live picture: frames that the encoder cannot take in time are left out and counted.
class Recorder {
public:
    struct State {
        int written = 0;
        int missed = 0;
        double seconds = 0;
        bool ended = false;             ///< the files are closed, and exist if any frame was written
        std::optional<Problem> problem; ///< why it ended by itself
    };

    /// An .mkv is lossless and keeps a mosaic raw; an .mp4 is smaller. It ends when the disk is down to the reserve.
    Recorder(std::shared_ptr<LiveRig> rig, Path file, double framesPerSecond,
             std::uintmax_t reserveBytes = VideoWriter::usualReserveBytes);

    /// Finishes the files.
    ~Recorder();

    /// Returns at once; `state` tells when the files are whole.
    void stop();
    [[nodiscard]] State state() const;
    [[nodiscard]] const Path& file() const { return file_; }

private:
    class Files;

    void collect(const std::stop_token& stop);
    void write();

    /// Nothing once the collecting has ended and all is taken.
    std::optional<RigFrame> nextFrame();
    void fail(const Problem& problem);

    std::shared_ptr<LiveRig> rig_;
    Path file_;
    double framesPerSecond_;
    std::uintmax_t reserveBytes_;
    mutable std::mutex mutex_;
    std::condition_variable queued_;
    std::deque<RigFrame> queue_;
    bool collecting_ = true;
    State state_;
    std::jthread collector_;
    std::jthread writer_;
};

} // namespace penumbra
