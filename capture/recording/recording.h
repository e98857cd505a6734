#pragma once

#include "capture/devices/camera_drivers.h"
#include "capture/recording/pose_table.h"
#include "core/io/video_reader.h"

#include <mutex>

namespace penumbra {

/// Video with its poses, on the clock of its table. Any thread may call anything.
class Recording {
public:
    /// Throws InputError and Cancelled.
    Recording(const CameraSetup& setup, Warnings& warnings, const Progress& progress);

    [[nodiscard]] int frameCount() const { return static_cast<int>(table_.frameSeconds.size()); }

    /// The video file's, or the mean where frames were lost.
    [[nodiscard]] double framesPerSecond() const { return framesPerSecond_; }

    [[nodiscard]] const PoseTable& table() const { return table_; }

    /// With its recorded time, and no reading. Throws InputError.
    [[nodiscard]] RigFrame frame(int index);

private:
    PoseTable table_;
    Bayer bayer_;
    std::mutex readerMutex_;
    VideoReader reader_;
    double framesPerSecond_;
};

/// A recording that plays round and round as a camera and a tracker would, from the moment at which it is opened.
class Playback {
public:
    /// Throws InputError and Cancelled.
    Playback(const CameraSetup& setup, Warnings& warnings, const Progress& progress);

    /// The playback must outlive it.
    std::unique_ptr<CameraLink> openCamera();

    /// The reading from `delaySeconds` before a time of the devices' clock, within that time's own round.
    [[nodiscard]] std::optional<HeadReading> readingAt(double seconds, double delaySeconds) const;

private:
    class PlaybackCamera;

    /// When a frame is due. Frames are counted on through the rounds.
    [[nodiscard]] double secondsOf(std::int64_t frame) const;
    [[nodiscard]] std::int64_t frameDueAt(double seconds) const;

    Recording recording_;
    double firstSeconds_;
    double roundSeconds_;
    double startSeconds_;
};

} // namespace penumbra
