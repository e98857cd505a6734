#include "render/session/live_engine.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/live_rig.h"
#include "projects/showcase/animated.h"
#include "render/session/picture_difference.h"
#include "render/session/stopwatch.h"
#include "render/show/cue_player.h"
#include "render/showcase/live/showcase_engine.h"

namespace penumbra {
namespace {

bool changesWithTime(const Project& project, const FrameSource* source) {
    const Sweep& sweep = project.camera.sweep;
    return (source != nullptr && source->frameCount() != 1) || sweep.panDeg != 0 || sweep.tiltDeg != 0 ||
           std::ranges::any_of(project.virtualObjects, inMotion);
}

/// A paused picture has no rate to hold, and a comparison is of the settings as they were chosen.
bool governed(const Project& project, const LiveControls& controls) {
    return project.settings.governor && !project.settings.classic && controls.playing && !controls.compareWith;
}

} // namespace

Quality LiveEngine::qualityToDraw(const Project& project, const LiveControls& controls) const {
    return governor_ && governed(project, controls) && loaded_.changesWithTime ? governor_->quality()
                                                                               : project.settings.quality;
}

bool LiveEngine::needsPreparing(const std::shared_ptr<const Project>& project, const LiveControls& controls) const {
    if (showcase_) {
        return project != prepared_;
    }
    return project != prepared_ || controls.compareWith != compared_ ||
           qualityToDraw(*project, controls) != player_.project().settings.quality;
}

void LiveEngine::restartGovernorIfStale(const RenderSettings& settings) {
    if (!governor_ || settings.quality != governedSettings_.quality ||
        settings.targetFps != governedSettings_.targetFps || settings.governor != governedSettings_.governor) {
        governor_.emplace(settings.quality, settings.targetFps);
        governedSettings_ = settings;
    }
}

void LiveEngine::prepareSecond(const Quality& quality, const Progress& progress) {
    if (!second_) {
        second_ = std::make_unique<Renderer>();
    }
    Project other = player_.project();
    other.settings.quality = quality;
    other.settings.classic = false;
    other.video.bayer = player_.bayer();
    Warnings repeated;
    second_->setProject(other, repeated, progress);
    secondBayer_ = other.video.bayer;
}

const LoadedProject& LiveEngine::prepare(const std::shared_ptr<const Project>& project, const LiveControls& controls,
                                         const Progress& progress) {
    prepared_.reset();
    if (isShowcase(*project)) {
        if (!showcase_) {
            showcase_ = std::make_shared<ShowcaseEngine>();
        }
        loaded_ = showcase_->prepare(*project, progress,
                                     controls.cues ? controls.cues->statesAt({deviceSeconds(), showcase_->seconds()})
                                                   : std::vector<ObjectState>());
        prepared_ = project;
        return loaded_;
    }
    showcase_.reset();
    restartGovernorIfStale(project->settings);
    Project drawn = *project;
    drawn.settings.quality = qualityToDraw(*project, controls);
    Warnings warnings;
    player_.setProject(drawn, warnings, progress);

    if (controls.compareWith) {
        prepareSecond(*controls.compareWith, progress);
    } else {
        second_.reset();
    }

    const std::shared_ptr<const LightSet> lights = player_.renderer().lights();
    if (!loaded_.probe || loaded_.probe->lightSet != lights) {
        loaded_.probe = std::make_shared<ProbeChart>(chartProbe(lights));
    }
    const FrameSource* source = player_.source();
    loaded_.warnings = std::move(warnings);
    loaded_.footageSeconds =
        source != nullptr && source->frameCount() > 1 ? source->frameCount() / source->framesPerSecond() : 0;
    loaded_.changesWithTime = changesWithTime(*project, source) || player_.skyFeed().changes();
    loaded_.rig = player_.device() != nullptr ? player_.device()->rig() : nullptr;
    loaded_.daylightMaps = player_.renderer().daylightMaps();
    compared_ = controls.compareWith;
    prepared_ = project;
    return loaded_;
}

LivePicture LiveEngine::draw(double seconds, const LiveControls& controls) {
    const Stopwatch frame;
    const ShowTime time{deviceSeconds(), seconds};
    const std::vector<ObjectState> states = controls.cues ? controls.cues->statesAt(time) : std::vector<ObjectState>();
    const bool fading = controls.cues && controls.cues->fadingAt(time.wallSeconds);
    if (showcase_) {
        LivePicture live = showcase_->draw(seconds, controls.showcase, states);
        live.fading = live.fading || fading;
        return live;
    }
    player_.draw({.seconds = seconds,
                  .turn = controls.turn,
                  .view = controls.view,
                  .output = SampleType::U8,
                  .holdsDevice = !controls.playing,
                  .objects = states,
                  .previewMoment = controls.previewMoment});
    const Stopwatch reading;
    LivePicture live{.picture = player_.renderer().picture(),
                     .seconds = seconds,
                     .passes = player_.renderer().passTimes(),
                     .quality = player_.project().settings.quality};
    live.fading = fading;
    live.daylight = player_.renderer().daylight();
    live.relitMap = player_.renderer().relitMap();
    live.sky = player_.sky();
    live.skyProblem = player_.skyFeed().problem();
    // Waiting for a camera is no work, and must not make the governor lower the quality.
    const DeviceSource* device = player_.device();
    const double waitedMs = device != nullptr ? player_.fetchMs() : 0;
    live.passes.insert(live.passes.begin(), {"capture", player_.fetchMs() - waitedMs});
    live.passes.push_back({"readback", reading.ms()});
    live.frameMs = frame.ms() - waitedMs;
    if (device != nullptr && device->shown().frame) {
        live.reading = device->shown().reading;
        live.latencyMs = (deviceSeconds() - device->shown().seconds) * 1000;
    }
    if (second_) {
        live.comparison = compare(live);
    }
    if (governed(*prepared_, controls) && loaded_.changesWithTime) {
        governor_->addFrame(live.frameMs);
    }
    return live;
}

Comparison LiveEngine::compare(const LivePicture& own) {
    // A device tells its mosaic only with its first frame.
    if (secondBayer_ != player_.bayer()) {
        prepareSecond(*compared_, {});
    }
    const Stopwatch drawing;
    player_.drawAgainWith(*second_);
    Comparison comparison{
        .picture = second_->picture(), .drawMs = drawing.ms(), .ownDrawMs = own.frameMs - own.passes.front().ms};
    comparison.difference = differencePicture(own.picture, comparison.picture, Comparison::differenceGain);
    PictureError error;
    error.add(own.picture, comparison.picture);
    comparison.rmsLevels = error.rmsLevels();
    return comparison;
}

} // namespace penumbra
