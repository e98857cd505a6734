#include "capture/recording/recording.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"

namespace penumbra {
namespace {

const Path& chosenRecording(const CameraDevice& device) {
    if (device.recording.empty()) {
        throw InputError({}, DeviceText::tr("No recording is chosen."),
                         DeviceText::tr("Choose one in the Devices panel, or add \"video.device.file\" to the scene."));
    }
    return device.recording;
}

} // namespace

Recording::Recording(const CameraSetup& setup, Warnings& warnings, const Progress& progress)
    : table_(setup.device.poses.empty() ? PoseTable() : PoseTable::read(setup.device.poses, warnings)),
      bayer_(table_.bayer.value_or(setup.bayer)),
      reader_(chosenRecording(setup.device), bayer_ != Bayer::None, warnings, progress),
      framesPerSecond_(reader_.framesPerSecond()) {
    std::vector<double>& times = table_.frameSeconds;
    if (setup.device.poses.empty()) {
        warnings.push_back({setup.device.recording, DeviceText::tr("The recording has no table of poses."),
                            DeviceText::tr("Its camera is taken to be fixed.")});
        for (int index = 0; index < reader_.frameCount(); ++index) {
            times.push_back(index / framesPerSecond_);
        }
    }
    if (frameCount() != reader_.frameCount()) {
        throw InputError(setup.device.poses,
                         DeviceText::tr("The table has %1 frames, but the video has %2.")
                             .arg(frameCount())
                             .arg(reader_.frameCount()),
                         DeviceText::tr("Choose the table that was recorded with this video, and cut neither."));
    }
    const double meanRate = frameCount() > 1 ? (frameCount() - 1) / (times.back() - times.front()) : framesPerSecond_;
    if (std::abs(meanRate / framesPerSecond_ - 1) > 0.02) {
        framesPerSecond_ = std::clamp(meanRate, 0.01, 1000.0);
    }
}

RigFrame Recording::frame(int index) {
    const std::scoped_lock lock(readerMutex_);
    return {.frame = std::make_shared<const Frame>(reader_.read(index)),
            .bayer = bayer_,
            .number = index + 1,
            .seconds = table_.frameSeconds.at(index)};
}

class Playback::PlaybackCamera : public CameraLink {
public:
    explicit PlaybackCamera(Playback& playback) : playback_(playback) {}

    std::optional<RigFrame> grab(const std::stop_token& stop) override {
        shown_ = std::max(shown_ + 1, playback_.frameDueAt(deviceSeconds()));
        RigFrame frame = playback_.recording_.frame(static_cast<int>(shown_ % playback_.recording_.frameCount()));
        frame.seconds = playback_.secondsOf(shown_);
        return sleepUntil(frame.seconds, stop) ? std::optional(frame) : std::nullopt;
    }

private:
    Playback& playback_;
    std::int64_t shown_ = -1;
};

Playback::Playback(const CameraSetup& setup, Warnings& warnings, const Progress& progress)
    : recording_(setup, warnings, progress), firstSeconds_(recording_.table().frameSeconds.front()),
      roundSeconds_(recording_.table().frameSeconds.back() - firstSeconds_ + 1 / recording_.framesPerSecond()),
      startSeconds_(deviceSeconds()) {}

std::unique_ptr<CameraLink> Playback::openCamera() {
    return std::make_unique<PlaybackCamera>(*this);
}

double Playback::secondsOf(std::int64_t frame) const {
    const std::int64_t round = frame / recording_.frameCount();
    const std::int64_t index = frame % recording_.frameCount();
    return startSeconds_ + static_cast<double>(round) * roundSeconds_ + recording_.table().frameSeconds[index] -
           firstSeconds_;
}

std::int64_t Playback::frameDueAt(double seconds) const {
    const std::vector<double>& times = recording_.table().frameSeconds;
    const double round = std::floor((seconds - startSeconds_) / roundSeconds_);
    const double recorded = firstSeconds_ + seconds - startSeconds_ - round * roundSeconds_;
    return std::llround(round) * std::ssize(times) + (std::ranges::upper_bound(times, recorded) - times.begin()) - 1;
}

std::optional<HeadReading> Playback::readingAt(double seconds, double delaySeconds) const {
    // The margin keeps a round's first frame from being rounded into the round before.
    const double round = std::floor((seconds - startSeconds_ + 1e-4) / roundSeconds_);
    return recording_.table().poses.at(firstSeconds_ + seconds - startSeconds_ - round * roundSeconds_ - delaySeconds);
}

} // namespace penumbra
