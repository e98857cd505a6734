#include "render/session/scene_player.h"

#include "capture/simulated/outdoors/weather.h"
#include "projects/records/showcase.h"
#include "projects/validate_daylight.h"
#include "render/session/frame_moments.h"
#include "render/session/session_text.h"
#include "render/session/stopwatch.h"

namespace penumbra {
namespace {

bool sameFootage(const Project& a, const Project& b) {
    const bool filmedFromHere = !a.video.simulatedSite.empty();
    return a.video == b.video && a.camera.lens == b.camera.lens &&
           (!filmedFromHere || (a.camera.position == b.camera.position && simulatedDayOf(a) == simulatedDayOf(b)));
}

std::shared_ptr<const Frame> greyFrame(const Lens& lens, Bayer bayer) {
    auto frame = std::make_shared<Frame>(lens.width, lens.height, bayer == Bayer::None ? 4 : 1, SampleType::U8);
    std::ranges::fill(frame->bytes, 118);
    return frame;
}

Project withBayer(Project project, Bayer bayer) {
    project.video.bayer = bayer;
    return project;
}

} // namespace

void ScenePlayer::setProject(const Project& project, Warnings& warnings, const Progress& progress) {
    const bool reopen = !sameFootage(project, project_);
    std::unique_ptr<FrameSource> opened;
    std::unique_ptr<DeviceSource> connected;
    Warnings openedWarnings;
    if (project.video.device && device_) {
        device_->follow(project, warnings, progress);
    } else if (project.video.device) {
        connected = openDeviceSource(project, use_, warnings, progress);
    } else if (reopen && !project.video.empty()) {
        opened = openFrameSource(project, openedWarnings, progress);
    }
    const Bayer bayer = project.video.device && device_ ? bayer_ : project.video.bayer;
    renderer_.setProject(withBayer(project, bayer), warnings, progress);
    sky_.follow(project, warnings, progress);
    bayer_ = bayer;
    if (connected || !project.video.device) {
        device_ = std::move(connected);
    }
    if (reopen) {
        source_ = std::move(opened);
        sourceWarnings_ = std::move(openedWarnings);
        frame_.reset();
    }
    project_ = project;
    checkFrameMoments(project, warnings);
    warnings.insert(warnings.end(), sourceWarnings_.begin(), sourceWarnings_.end());
}

std::shared_ptr<const Frame> ScenePlayer::fetchFrame(const Shot& shot) {
    const bool wasBlank = std::exchange(frameIsBlank_, false);
    if (source_) {
        return source_->frameAt(shot.videoSeconds.value_or(shot.seconds), request_.cameraFromWorld);
    }
    if (std::shared_ptr<const Frame> filmed = device_ ? fetchFromDevice(shot) : nullptr) {
        return filmed;
    }
    frameIsBlank_ = wasBlank || !frame_;
    return frame_ ? frame_ : greyFrame(project_.camera.lens, bayer_);
}

/// Nothing sweeps or turns the picture of a real camera but its head.
std::shared_ptr<const Frame> ScenePlayer::fetchFromDevice(const Shot& shot) {
    if (!shot.holdsDevice || !frame_ || frame_ != device_->shown().frame) {
        device_->frameAt(shot.videoSeconds.value_or(shot.seconds), request_.cameraFromWorld);
    }
    const RigFrame& shown = device_->shown();
    request_.cameraFromWorld =
        shown.reading ? cameraFromWorld(project_.camera, *shown.reading) : cameraFromWorld(project_.camera, 0);
    if (shown.frame && shown.bayer != bayer_) {
        Warnings repeated;
        renderer_.setProject(withBayer(project_, shown.bayer), repeated);
        bayer_ = shown.bayer;
    }
    return shown.frame;
}

void ScenePlayer::prepare(const Shot& shot) {
    request_.seconds = shot.seconds;
    request_.cameraFromWorld = cameraFromWorld(project_.camera, shot.seconds, shot.turn);
    request_.view = shot.view;
    request_.repeatable = shot.repeatable;
    request_.objects = shot.objects;
    const Stopwatch fetching;
    frame_ = fetchFrame(shot);
    fetchMs_ = fetching.ms();
    request_.output = shot.output.value_or(frame_->type == SampleType::U16 ? SampleType::U16 : SampleType::U8);
    const double videoSeconds = shot.videoSeconds.value_or(shot.seconds);
    const std::optional<Moment> filmed = device_ && device_->shown().moment
                                             ? device_->shown().moment
                                             : momentOfFrame(project_.video, source(), videoSeconds);
    request_.sky = shot.previewMoment ? nullptr : sky_.skyAt(videoSeconds, filmed);
    if (project_.lighting == Lighting::Outdoor) {
        request_.moment = shot.previewMoment ? shot.previewMoment : filmed;
        request_.previewsDay = shot.previewMoment.has_value();
        request_.waitsForSun = use_ != DeviceSource::Use::Live;
        request_.videoIsBlank = frameIsBlank_;
    }
}

void ScenePlayer::draw(const Shot& shot) {
    prepare(shot);
    renderer_.draw(*frame_, request_);
}

void ScenePlayer::watch(const Shot& shot) {
    prepare(shot);
    renderer_.watch(*frame_, request_);
}

void requireVideoAndProbe(const Project& project, const Path& source) {
    if (project.video.empty()) {
        throw InputError(source, SessionText::tr("The scene has no video."),
                         SessionText::tr("Choose one in the workstation, or add \"video\" to the scene file."));
    }
    if (project.environment.file.empty()) {
        throw InputError(source, SessionText::tr("The scene has no light probe."),
                         SessionText::tr("Choose one in the workstation, or add \"environment\" to the scene file."));
    }
    requireOutdoorNeeds(project, source);
}

void requireWholeScene(const OpenedProject& opened, const Path& source) {
    if (isShowcase(opened.project)) {
        throw InputError(source, SessionText::tr("The scene is a showcase, which has no video to draw into."),
                         SessionText::tr("Use 'penumbra showcase' for its pictures."));
    }
    if (!opened.hasCamera) {
        throw InputError(source, SessionText::tr("The scene has no camera."),
                         SessionText::tr("Set one in the workstation, or add \"camera\" to the scene file."));
    }
    requireVideoAndProbe(opened.project, source);
}

} // namespace penumbra
