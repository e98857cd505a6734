#include "capture/panning.h"

#include "capture/devices/device_clock.h"
#include "capture/footage.h"

#include <array>

namespace penumbra {
namespace {

void swingHead(ConnectedRig& rig, const std::stop_token& stop) {
    const std::optional<HeadReading> home = rig.canAim() ? rig.readingAt(deviceSeconds()) : std::nullopt;
    if (!home) {
        return;
    }
    // Strokes of unequal length, so that no shift in time but the right one makes the motion match itself.
    constexpr std::array turningPointsDeg{10.0, -12.0, 5.0, -7.0, 12.0, -3.0, 8.0, -11.0};
    double fromDeg = 0;
    for (std::size_t stroke = 0; !stop.stop_requested(); ++stroke) {
        const double toDeg = turningPointsDeg[stroke % turningPointsDeg.size()];
        rig.aim({home->panDeg + toDeg, home->tiltDeg}, HeadSwing::degreesPerSecond);
        sleepUntil(deviceSeconds() + std::abs(toDeg - fromDeg) / HeadSwing::degreesPerSecond + 0.05, stop);
        fromDeg = toDeg;
    }
    rig.aim({home->panDeg, home->tiltDeg}, HeadSwing::degreesPerSecond);
}

std::vector<PanningFrame> filmPanning(ConnectedRig& rig, const Progress& progress) {
    constexpr double seconds = 5;
    const HeadSwing swing(rig);
    const QString step = rig.canAim() ? CaptureText::tr("Swinging the head")
                                      : CaptureText::tr("Swing the camera left and right now, about once a second");
    std::vector<PanningFrame> frames;
    const double began = deviceSeconds();
    // A slow camera, or a busy machine, gets up to three times as long.
    const auto unfinished = [&] { return deviceSeconds() - began < seconds * (frames.size() < 60 ? 3 : 1); };
    for (std::int64_t seen = 0; unfinished();) {
        progress.report(step, 0.9 * std::min(1.0, (deviceSeconds() - began) / seconds));
        if (const std::optional<RigFrame> frame = rig.newestFrame(seen, 0.1)) {
            seen = frame->number;
            if (frame->seconds >= began) {
                frames.push_back({frame->seconds, smallGreyOf(*frame->frame, frame->bayer)});
            }
        }
    }
    return frames;
}

} // namespace

HeadSwing::HeadSwing(ConnectedRig& rig) : thread_([&rig](const std::stop_token& stop) { swingHead(rig, stop); }) {}

VideoDelay measureVideoDelay(ConnectedRig& rig, const Camera& camera, const Progress& progress) {
    const double patience = deviceSeconds() + 15;
    while (!rig.readingAt(deviceSeconds()) || !rig.newestFrame(0, 0)) {
        progress.report(CaptureText::tr("Waiting for the camera and the tracker"), 0);
        if (deviceSeconds() > patience) {
            throw InputError({}, CaptureText::tr("The camera or the tracker is silent."),
                             CaptureText::tr("Check in the device panel that both are running."));
        }
        sleepUntil(deviceSeconds() + 0.05, progress.stop);
    }
    const Panning panning{filmPanning(rig, progress),
                          [&rig](double time) { return rig.readingAt(time).value_or(HeadReading()); }};
    sleepUntil(deviceSeconds() - leastVideoDelay, progress.stop);
    return measureVideoDelay(panning, camera, progress);
}

std::optional<HeadReading> restingReading(const ConnectedRig& rig, const RigFrame& frame, const Lens& lens,
                                          double videoDelayMs) {
    constexpr int samples = 24;
    const double now = deviceSeconds();
    const double since = frame.seconds - std::max(0.5, videoDelayMs / 1000 + 0.2);
    std::optional<HeadReading> reading = rig.readingAt(frame.seconds - videoDelayMs / 1000);
    if (!reading || now - frame.seconds > 3 || rig.trackerLoss()) {
        return std::nullopt;
    }
    for (int i = 0; i <= samples; ++i) {
        const HeadReading then = rig.readingAt(std::lerp(since, now, 1.0 * i / samples)).value_or(*reading);
        const Vec3d turnDeg(then.panDeg - reading->panDeg, then.tiltDeg - reading->tiltDeg,
                            then.rollDeg - reading->rollDeg);
        const Vec3d travel = then.position.value_or(Vec3d::Zero()) - reading->position.value_or(Vec3d::Zero());
        // Wide enough for an encoder that flickers between two counts.
        if (turnDeg.norm() > std::max(degrees(0.5 / lens.fx), 0.03) || travel.norm() > 0.003) {
            return std::nullopt;
        }
    }
    return reading;
}

} // namespace penumbra
