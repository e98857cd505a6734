#include "render/show/show_control.h"

#include "capture/devices/device_clock.h"
#include "projects/show/cues.h"
#include "render/session/live_loop.h"

namespace penumbra {
namespace {

QString switchEvent(ShowSwitch which, bool on) {
    switch (which) {
    case ShowSwitch::Blackout:
        return on ? ShowControl::tr("Blackout.") : ShowControl::tr("The blackout ends.");
    case ShowSwitch::Freeze:
        return on ? ShowControl::tr("The picture is frozen.") : ShowControl::tr("The picture is live.");
    case ShowSwitch::ObjectsOff:
        return on ? ShowControl::tr("The virtual objects are off.") : ShowControl::tr("The virtual objects are on.");
    case ShowSwitch::Pause:
        return on ? ShowControl::tr("Paused.") : ShowControl::tr("Playing.");
    case ShowSwitch::Loop:
        return on ? ShowControl::tr("The cues loop.") : ShowControl::tr("The cues wait to be stepped.");
    default:
        return {};
    }
}

} // namespace

ShowControl::ShowControl(LiveLoop& live) : live_(live) {
    ticking_.setInterval(100);
    connect(&ticking_, &QTimer::timeout, this, &ShowControl::tick);
    connect(&live, &LiveLoop::pictureChanged, this, &ShowControl::takePicture);
    connect(&live, &LiveLoop::statusChanged, this, &ShowControl::changed);
}

ShowTime ShowControl::now() const {
    return {deviceSeconds(), live_.seconds()};
}

void ShowControl::begin(const Project& project, const QString& title, const ShowStart& start) {
    project_ = project;
    player_.emplace(project);
    health_.emplace(live_, log_);
    shown_.reset();
    answered_ = false;
    blackout_ = start.blackout;
    frozen_ = false;
    looping_ = start.loops.value_or(showPlanOf(project).loops);
    player_->setObjectsOff(start.objectsOff);
    if (!log_.write(tr("The show begins: %1.").arg(title))) {
        log_.write(tr("The log cannot be written to %1.").arg(toQString(log_.file())));
    }
    if (const auto count = static_cast<int>(player_->cues().size()); count > 0) {
        player_->start(std::clamp(start.cue, 0, count - 1), now());
        logCue();
    }
    tickedSeconds_ = deviceSeconds();
    ticking_.start();
    publish();
    Q_EMIT began();
}

void ShowControl::end() {
    if (!running()) {
        return;
    }
    ticking_.stop();
    output_.stopRecording();
    player_.reset();
    health_.reset();
    shown_.reset();
    whole_.reset();
    log_.write(tr("The show ends."));
    publish();
    Q_EMIT ended();
}

void ShowControl::setProject(const Project& project) {
    if (running() && project != project_) {
        project_ = project;
        CuePlayer edited(project);
        edited.continueFrom(*player_, now());
        player_ = std::move(edited);
        publish();
    }
}

void ShowControl::publish() {
    live_.changeControls(
        [this](LiveControls& controls) { controls.cues = player_ ? std::make_shared<CuePlayer>(*player_) : nullptr; });
    Q_EMIT changed();
}

void ShowControl::logCue() {
    const int cue = player_->cue();
    log_.write(tr("Cue %1: %2").arg(cue + 1).arg(QString::fromStdString(player_->cues()[cue].name)));
}

void ShowControl::next() {
    if (running()) {
        const int following = player_->cue() + 1;
        go(looping_ && following == std::ssize(player_->cues()) ? 0 : following);
    }
}

void ShowControl::previous() {
    if (running()) {
        go((looping_ && player_->cue() == 0 ? static_cast<int>(player_->cues().size()) : player_->cue()) - 1);
    }
}

void ShowControl::go(int cue) {
    if (running() && cue >= 0 && cue < std::ssize(player_->cues())) {
        player_->go(cue, now());
        logCue();
        publish();
    }
}

void ShowControl::rewind() {
    if (!running()) {
        return;
    }
    live_.seek(0);
    const bool objectsOff = player_->objectsOff();
    player_.emplace(project_);
    player_->setObjectsOff(objectsOff);
    if (!player_->cues().empty()) {
        player_->start(0, {deviceSeconds(), 0});
        logCue();
    }
    publish();
}

void ShowControl::setVisible(int object, bool visible) {
    if (running() && object >= 0 && object < player_->objectCount() && visible != player_->visible(object)) {
        player_->setVisible(object, visible, now());
        log_.write((visible ? tr("%1 is shown.") : tr("%1 is hidden.")).arg(objectLabels(project_).at(object)));
        publish();
    }
}

bool ShowControl::isOn(ShowSwitch which) const {
    if (!running()) {
        return false;
    }
    switch (which) {
    case ShowSwitch::Blackout:
        return blackout_;
    case ShowSwitch::Freeze:
        return frozen_;
    case ShowSwitch::ObjectsOff:
        return player_->objectsOff();
    case ShowSwitch::Pause:
        return !live_.controls().playing;
    case ShowSwitch::Loop:
        return looping_;
    case ShowSwitch::Record:
        return output_.recording();
    }
    return false;
}

void ShowControl::set(ShowSwitch which, bool on) {
    if (!running() || on == isOn(which)) {
        return;
    }
    switch (which) {
    case ShowSwitch::Blackout:
        blackout_ = on;
        break;
    case ShowSwitch::Freeze:
        frozen_ = on;
        takePicture();
        break;
    case ShowSwitch::ObjectsOff:
        player_->setObjectsOff(on);
        publish();
        break;
    case ShowSwitch::Pause:
        live_.changeControls([on](LiveControls& controls) { controls.playing = !on; });
        break;
    case ShowSwitch::Loop:
        looping_ = on;
        player_->holdFrom(deviceSeconds());
        break;
    case ShowSwitch::Record:
        on ? output_.startRecording(audiencePicture(), std::min(project_.video.framesPerSecond, 60.0))
           : output_.stopRecording();
        break;
    }
    if (which != ShowSwitch::Record) {
        log_.write(switchEvent(which, on));
    }
    if (output_.recording()) {
        output_.record(audiencePicture());
    }
    Q_EMIT changed();
}

void ShowControl::setShowcaseProblems(const Warnings& problems) {
    if (running()) {
        health_->followShowcase(problems);
    }
}

void ShowControl::takeScreenshot() {
    if (running()) {
        output_.takeScreenshot(shown_);
    }
}

/// An audience is told of a failure only if there has never been a picture.
bool ShowControl::holdsPicture() const {
    const bool failed = live_.status().problem.has_value();
    return running() && (blackout_ || (shown_ ? frozen_ || failed || !live_.picture() : !failed));
}

std::shared_ptr<const Frame> ShowControl::audiencePicture() const {
    return blackout_ && shown_ ? std::make_shared<Frame>(shown_->width, shown_->height, 4, SampleType::U8) : shown_;
}

void ShowControl::takePicture() {
    // What was drawn before the show began may give away a later cue's objects.
    answered_ = running() && (answered_ || live_.upToDate());
    const std::shared_ptr<const LivePicture>& picture = live_.picture();
    if (!answered_ || !picture || picture->picture.bytes.empty()) {
        return;
    }
    health_->countPicture();
    const bool first = !shown_;
    if (first || !frozen_) {
        whole_ = picture;
        shown_ = {picture, &picture->picture};
        if (!blackout_) {
            output_.record(shown_);
        }
    }
    if (first) {
        Q_EMIT changed();
    }
}

void ShowControl::tick() {
    health_->look();
    if (!shown_) {
        takePicture();
    }
    const double seconds = deviceSeconds();
    const double elapsed = seconds - std::exchange(tickedSeconds_, seconds);
    if (!shown_ || blackout_ || frozen_ || isOn(ShowSwitch::Pause)) {
        player_->postpone(elapsed);
    } else if (looping_ && seconds >= player_->dueSeconds()) {
        next();
    }
}

} // namespace penumbra
