#include "render/session/frame_moments.h"

#include "capture/footage.h"
#include "projects/records/devices.h"
#include "render/session/session_text.h"

namespace penumbra {
namespace {

bool filmsNow(const Video& video) {
    return video.device && video.device->kind != CameraDevice::Kind::Recording &&
           video.device->kind != CameraDevice::Kind::Simulated;
}

} // namespace

std::optional<Moment> momentOfFrame(const Video& video, const FrameSource* source, double videoSeconds) {
    if (filmsNow(video)) {
        return Moment::now();
    }
    const std::optional<Moment> start = parseMoment(video.time);
    if (source == nullptr || source->frameCount() == 0) {
        return start ? std::optional(start->after(videoSeconds)) : std::nullopt;
    }
    const double rate = source->framesPerSecond();
    const int index = loopedFrameAt(videoSeconds, rate, source->frameCount());
    const auto timeOf = [&](int frame) -> std::optional<Moment> {
        const std::string& time = video.frames[frame].time;
        const std::optional<Moment> stated = time.empty() ? std::nullopt : parseMoment(time);
        return stated ? std::optional(stated->after((index - frame) / rate)) : std::nullopt;
    };
    // A frame without a time of its own counts from the last that has one, or else back from the next.
    const int count = static_cast<int>(video.frames.size());
    for (int frame = std::min(index, count - 1); frame >= 0; --frame) {
        if (std::optional<Moment> moment = timeOf(frame)) {
            return moment;
        }
    }
    for (int frame = index + 1; frame < count && !start; ++frame) {
        if (std::optional<Moment> moment = timeOf(frame)) {
            return moment;
        }
    }
    return start ? std::optional(start->after(index / rate)) : std::nullopt;
}

void checkFrameMoments(const Project& project, Warnings& warnings) {
    const Video& video = project.video;
    const bool timed = filmsNow(video) || !video.time.empty() ||
                       std::ranges::any_of(video.frames, [](const VideoFrame& frame) { return !frame.time.empty(); });
    if (project.lighting == Lighting::Outdoor && !video.empty() && !timed) {
        warnings.push_back({video.file,
                            SessionText::tr("The video has no time, so the sun stands where it did in the probe."),
                            SessionText::tr("Give the time in the daylight wizard, or as \"video.time\".")});
    }
}

} // namespace penumbra
