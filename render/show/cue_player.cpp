#include "render/show/cue_player.h"

#include "projects/show/cues.h"

#include <algorithm>

namespace penumbra {

float CuePlayer::Track::opacityAt(double wallSeconds) const {
    if (fadeSeconds <= 0 || wallSeconds >= fadeStart + fadeSeconds) {
        return to;
    }
    const auto share = static_cast<float>(std::max(wallSeconds - fadeStart, 0.0) / fadeSeconds);
    return from + (to - from) * share * share * (3 - 2 * share);
}

double CuePlayer::Track::secondsAt(double playSeconds) const {
    return playing ? std::max(seconds + playSeconds - since, 0.0) : seconds;
}

void CuePlayer::Track::change(bool shown, bool plays, bool restarts, double fade, const ShowTime& time) {
    from = opacityAt(time.wallSeconds);
    to = shown ? 1 : 0;
    fadeStart = time.wallSeconds;
    fadeSeconds = fade;
    // What fades out goes on as it was, since a jump or a halt would catch the eye.
    if (shown) {
        seconds = restarts || from == 0 ? 0 : secondsAt(time.playSeconds);
        since = time.playSeconds;
        playing = plays;
    }
}

CuePlayer::CuePlayer(const Project& project) : cues_(showPlanOf(project).cues) {
    for (const QString& label : objectLabels(project)) {
        tracks_.push_back({.label = label.toStdString(), .light = tracks_.size() >= project.virtualObjects.size()});
    }
}

void CuePlayer::enter(int cue, double fadeSeconds, bool restarts, const ShowTime& time) {
    const std::vector<CueObject>& members = cues_.at(cue).objects;
    for (Track& track : tracks_) {
        const auto member = std::ranges::find(members, track.label, &CueObject::name);
        const bool shown = member != members.end();
        track.change(shown, shown && member->playing, restarts, fadeSeconds, time);
    }
    cue_ = cue;
    holdFrom(time.wallSeconds + fadeSeconds);
}

void CuePlayer::go(int cue, const ShowTime& time) {
    enter(cue, cues_.at(cue).fadeSeconds, cues_.at(cue).restarts, time);
}

void CuePlayer::start(int cue, const ShowTime& time) {
    enter(cue, 0, true, time);
}

void CuePlayer::holdFrom(double wallSeconds) {
    dueSeconds_ = wallSeconds + (cue_ >= 0 ? cues_[cue_].holdSeconds : 0);
}

void CuePlayer::setVisible(int object, bool visible, const ShowTime& time) {
    constexpr double fadeWithoutCue = 0.5;
    if (Track& track = tracks_.at(object); visible != (track.to > 0)) {
        const bool plays = track.playing || track.opacityAt(time.wallSeconds) == 0;
        track.change(visible, plays, false, cue_ >= 0 ? cues_[cue_].fadeSeconds : fadeWithoutCue, time);
    }
}

void CuePlayer::continueFrom(const CuePlayer& earlier, const ShowTime& time) {
    objectsOff_ = earlier.objectsOff_;
    if (cues_.empty()) {
        return;
    }
    for (Track& track : tracks_) {
        if (const auto same = std::ranges::find(earlier.tracks_, track.label, &Track::label);
            same != earlier.tracks_.end()) {
            const bool light = track.light;
            track = *same;
            track.light = light;
        }
    }
    enter(std::clamp(earlier.cue_, 0, static_cast<int>(cues_.size()) - 1), 0, false, time);
}

std::vector<ObjectState> CuePlayer::statesAt(const ShowTime& time) const {
    std::vector<ObjectState> states;
    states.reserve(tracks_.size());
    for (const Track& track : tracks_) {
        states.push_back(
            {objectsOff_ && !track.light ? 0 : track.opacityAt(time.wallSeconds), track.secondsAt(time.playSeconds)});
    }
    return states;
}

bool CuePlayer::fadingAt(double wallSeconds) const {
    return std::ranges::any_of(tracks_, [&](const Track& track) { return track.opacityAt(wallSeconds) != track.to; });
}

std::vector<ObjectState> objectsInCue(const Project& project, int cue) {
    const std::vector<CueObject>& members = showPlanOf(project).cues.at(cue).objects;
    std::vector<ObjectState> states;
    for (const QString& label : objectLabels(project)) {
        const auto member = std::ranges::find(members, label.toStdString(), &CueObject::name);
        ObjectState& state = states.emplace_back();
        state.opacity = member != members.end() ? 1 : 0;
        if (member != members.end() && !member->playing) {
            state.seconds = 0;
        }
    }
    return states;
}

} // namespace penumbra
