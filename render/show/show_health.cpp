#include "render/show/show_health.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/live_rig.h"
#include "render/session/live_loop.h"
#include "render/show/show_text.h"
#include "render/survey/daylight_words.h"

namespace penumbra {

ShowHealth::ShowHealth(LiveLoop& live, ShowLog& log) : live_(live), log_(log), countedSeconds_(deviceSeconds()) {}

void ShowHealth::look() {
    const double seconds = deviceSeconds();
    if (seconds >= countedSeconds_ + 2) {
        framesPerSecond_ = std::exchange(pictures_, 0) / (seconds - countedSeconds_);
        countedSeconds_ = seconds;
    }
    const auto rig = std::dynamic_pointer_cast<LiveRig>(live_.status().loaded.rig);
    const bool showcase = live_.picture() && live_.picture()->showcase;
    const RigStatus status = rig && !showcase ? rig->status() : RigStatus();
    follow(camera_, status.camera, ShowText::tr("The camera is lost; its last picture is held."),
           ShowText::tr("There is no camera."), ShowText::tr("The camera is back after %1 s."));
    follow(tracker_, status.tracker, ShowText::tr("The tracker is lost; its last pose is held."),
           ShowText::tr("There is no tracker."), ShowText::tr("The tracker is back after %1 s."));
    followRenderer(seconds);
    followDaylight();
}

void ShowHealth::follow(Watched& watched, const DeviceStatus& now, const QString& lost, const QString& absent,
                        const QString& back) {
    using State = DeviceStatus::State;
    // A device may fail and return between two looks.
    const bool failedAgain = watched.losses >= 0 && now.losses > watched.losses;
    if (watched.state != State::Lost && (now.state == State::Lost || failedAgain)) {
        watched.state = State::Lost;
        watched.lostSeconds = deviceSeconds();
        watched.complaint = (now.received > 0 ? lost : absent) + ' ' + now.problem.value_or(Problem()).text();
        log_.write(watched.complaint);
    }
    if (watched.state == State::Lost && now.state == State::Running) {
        log_.write(back.arg(deviceSeconds() - watched.lostSeconds, 0, 'f', 1));
    }
    watched.state = now.state;
    watched.losses = now.losses;
}

void ShowHealth::followRenderer(double seconds) {
    constexpr double retrySeconds = 2;
    const LiveStatus& status = live_.status();
    if (status.problem != problem_) {
        problem_ = status.problem;
        log_.write(problem_ ? ShowText::tr("The picture cannot be drawn. %1").arg(problem_->text())
                            : ShowText::tr("The picture is drawn again."));
    }
    if (!problem_ || status.loading) {
        triedSeconds_ = seconds;
    } else if (seconds > triedSeconds_ + retrySeconds) {
        triedSeconds_ = seconds;
        // Any request makes the loop load again what failed.
        live_.seek(live_.seconds());
    }
}

void ShowHealth::followDaylight() {
    const std::shared_ptr<const LivePicture>& live = live_.picture();
    if (!live) {
        return;
    }
    const auto note = [&](QString& known, const QString& now, const QString& back) {
        if (std::exchange(known, now) != now) {
            log_.write(now.isEmpty() ? back : now);
        }
    };
    note(skyTrouble_, live->skyProblem ? live->skyProblem->text() : QString(), ShowText::tr("The sky camera is back."));
    const bool blind = live->daylight && live->daylight->state == DaylightEstimate::State::NoSurface;
    note(lightTrouble_, blind ? describeEstimate(*live->daylight).summary : QString(),
         ShowText::tr("The daylight is measured again."));
}

void ShowHealth::followShowcase(const Warnings& problems) {
    for (const Problem& problem : showcaseProblems_) {
        if (std::ranges::count(problems, problem.cause, &Problem::cause) == 0) {
            log_.write(ShowText::tr("No longer so: %1").arg(problem.cause));
        }
    }
    for (const Problem& problem : problems) {
        if (std::ranges::count(showcaseProblems_, problem.cause, &Problem::cause) == 0) {
            log_.write(problem.text());
        }
    }
    showcaseProblems_ = problems;
}

QString ShowHealth::trouble() const {
    QStringList lines;
    for (const Watched* watched : {&camera_, &tracker_}) {
        if (watched->state == DeviceStatus::State::Lost) {
            lines << watched->complaint;
        }
    }
    if (problem_) {
        lines << problem_->text();
    }
    for (const Problem& problem : showcaseProblems_) {
        lines << problem.text();
    }
    lines << skyTrouble_ << lightTrouble_;
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace penumbra
