#include "render/show/show_check.h"

#include "capture/devices/consent.h"
#include "capture/devices/device_clock.h"
#include "capture/devices/live_rig.h"
#include "core/io/files.h"
#include "core/quantile.h"
#include "projects/show/cues.h"
#include "projects/showcase/animated.h"
#include "projects/showcase/equipment.h"
#include "render/gl/headless_context.h"
#include "render/session/scene_player.h"
#include "render/session/stopwatch.h"
#include "render/show/cue_player.h"
#include "render/show/show_text.h"
#include "render/showcase/live/showcase_engine.h"
#include "render/showcase/live/showcase_pictures.h"

#include <set>
#include <thread>

namespace penumbra {
namespace {

class ShowTrial {
public:
    ShowTrial(const Project& project, const Progress& progress) : project_(project), progress_(progress) {}

    ShowFindings run() {
        const bool showcase = isShowcase(project_);
        if (showcase) {
            checkEyeTrackers();
        } else {
            attempt(Topic::Devices, ShowText::tr("Camera"), [this] { checkDevices(); });
        }
        checkRemoteControl();
        checkCues();
        if (!checkFiles() ||
            !attempt(Topic::Assets, ShowText::tr("Scene"), [&] { showcase ? tryShowcase() : loadAndTime(); })) {
            add(Topic::FrameRate, Grade::Failed, ShowText::tr("Frame rate"),
                ShowText::tr("It cannot be measured until the scene can be drawn."));
        }
        return findings_;
    }

private:
    using Topic = ShowFinding::Topic;
    using Grade = ShowFinding::Grade;

    void add(Topic topic, Grade grade, const QString& subject, const QString& text) {
        findings_.push_back({topic, grade, subject, text});
    }

    bool attempt(Topic topic, const QString& subject, const std::function<void()>& work) {
        try {
            work();
            return true;
        } catch (const Cancelled&) {
            throw;
        } catch (const std::exception& error) {
            add(topic, Grade::Failed, subject, QString::fromUtf8(error.what()));
            return false;
        }
    }

    /// Long enough to count a rate, and for a device that was lost a moment ago to be tried again.
    RigStatus awaitDevices() {
        constexpr double shortestSeconds = 1.5;
        constexpr double longestSeconds = 30;
        const double began = deviceSeconds();
        for (std::int64_t seen = 0;;) {
            progress_.report(ShowText::tr("Waiting for the devices"), 0);
            if (const std::optional<RigFrame> frame = rig_->newestFrame(seen, 0.1)) {
                seen = frame->number;
            }
            RigStatus status = rig_->status();
            const bool decided = status.camera.state != DeviceStatus::State::Connecting &&
                                 status.tracker.state != DeviceStatus::State::Connecting;
            if (deviceSeconds() > began + (decided ? shortestSeconds : longestSeconds)) {
                return status;
            }
        }
    }

    bool addUnlessRunning(const QString& subject, const DeviceStatus& device) {
        const bool runs = device.state == DeviceStatus::State::Running;
        if (!runs) {
            add(Topic::Devices, Grade::Failed, subject,
                device.problem ? device.problem->text() : ShowText::tr("It does not answer."));
        } else if (device.losses > 0) {
            add(Topic::Devices, Grade::Warning, subject,
                ShowText::tr("It runs, but has been lost before. Check its cable."));
        }
        return !runs;
    }

    void checkDevices() {
        const QString camera = ShowText::tr("Camera");
        if (!project_.video.device) {
            add(Topic::Devices, Grade::Good, camera, ShowText::tr("None is needed."));
            return;
        }
        Warnings repeatedByLoading;
        rig_ = LiveRig::connect(project_, repeatedByLoading, progress_);
        const RigStatus status = awaitDevices();
        if (!addUnlessRunning(camera, status.camera)) {
            add(Topic::Devices, Grade::Good, camera,
                ShowText::tr("It gives %L1 frames a second.").arg(status.camera.perSecond, 0, 'f', 1));
        }
        const CameraState& state = status.cameraState;
        if (state.automaticExposure || state.automaticGain || state.automaticWhiteBalance) {
            add(Topic::Devices, Grade::Warning, camera,
                ShowText::tr("Its exposure, gain or white balance is automatic, so the virtual objects will not match "
                             "the video. Lock them in the Devices panel."));
        }
        const QString tracker = ShowText::tr("Tracker");
        if (status.tracker.state != DeviceStatus::State::Absent && !addUnlessRunning(tracker, status.tracker)) {
            add(Topic::Devices, Grade::Good, tracker,
                ShowText::tr("It gives %L1 readings a second.").arg(status.tracker.perSecond, 0, 'f', 0));
        }
    }

    void checkEyeTrackers() {
        constexpr double countingSeconds = 1.5;
        const Showcase& showcase = showcaseOf(project_);
        eyes_.follow(showcase);
        for (const double began = deviceSeconds(); eyes_.any() && deviceSeconds() < began + countingSeconds;) {
            progress_.report(ShowText::tr("Waiting for the devices"), 0);
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        }
        for (std::size_t index = 0; index < showcase.observers.size(); ++index) {
            const QString subject = ShowText::tr("Tracker of %1").arg(observerName(showcase, index));
            if (showcase.observers[index].tracker && !addUnlessRunning(subject, eyes_.status(index))) {
                add(Topic::Devices, Grade::Good, subject,
                    ShowText::tr("It gives %L1 readings a second.").arg(eyes_.status(index).perSecond, 0, 'f', 0));
            }
        }
    }

    void checkRemoteControl() {
        if (const std::optional<OscSetup>& osc = showPlanOf(project_).osc) {
            const std::optional<Connection> connection = Connection::ofRemoteControl(osc->address, osc->port);
            const bool allowed = !connection || connection->agreed();
            add(Topic::Devices, allowed ? Grade::Good : Grade::Warning, ShowText::tr("OSC"),
                (allowed
                     ? ShowText::tr("The show will listen on %1, port %2.")
                     : ShowText::tr("The show will not listen on %1, port %2, until you allow it in the Cues panel."))
                    .arg(QString::fromStdString(osc->address))
                    .arg(osc->port));
        }
    }

    void checkCues() {
        const std::vector<Cue>& cues = showPlanOf(project_).cues;
        add(Topic::Cues, Grade::Good, ShowText::tr("Cues"),
            cues.empty() ? ShowText::tr("There are none, so every object is on show.")
                         : ShowText::tr("%1 in all, starting with %2.")
                               .arg(cues.size())
                               .arg(QString::fromStdString(cues.front().name)));
        const QStringList labels = objectLabels(project_);
        const std::vector<VirtualObject> objects = animatedObjects(project_);
        for (int index = 0; !cues.empty() && index < labels.size(); ++index) {
            const bool listed = std::ranges::any_of(cues, [&](const Cue& cue) {
                return std::ranges::count(cue.objects, labels[index].toStdString(), &CueObject::name) > 0;
            });
            if (listed != objects[index].model.visible) {
                add(Topic::Cues, Grade::Warning, labels[index],
                    listed ? ShowText::tr("It is hidden in the Objects list, so its cues cannot show it.")
                           : ShowText::tr("No cue shows it."));
            }
        }
    }

    /// Loading stops at the first bad file, and the presenter wants to hear of all.
    bool checkFiles() {
        Project drawn = project_;
        drawn.lensSession = {};
        drawn.rigSession = {};
        drawn.probeSession = {};
        drawn.reflectanceSession = {};
        std::erase_if(drawn.realModels, [](const PlacedModel& model) { return !model.visible; });
        std::erase_if(drawn.virtualObjects, [](const VirtualObject& object) { return !object.model.visible; });
        bool sound = attempt(Topic::Assets, ShowText::tr("Scene"), [this] {
            isShowcase(project_) ? requireWholeShowcase(project_, {}) : requireVideoAndProbe(project_, {});
        });
        for (const Path* file : assetPaths(drawn)) {
            if (files_.insert(*file).second) {
                sound = attempt(Topic::Assets, toQString(file->filename()), [file] { requireFile(*file); }) && sound;
            }
        }
        return sound;
    }

    /// `drawMs` draws the frame of a time, and returns how much work that was.
    static double medianFrameMs(const std::function<double(double seconds)>& drawMs) {
        constexpr int mostFrames = 15;
        constexpr double enoughMs = 600;
        drawMs(0);
        std::vector<double> frameMs;
        const Stopwatch all;
        for (int frame = 1; frame <= mostFrames && (frame <= 3 || all.ms() < enoughMs); ++frame) {
            frameMs.push_back(drawMs(frame / 30.0));
        }
        return quantile(frameMs, 0.5);
    }

    void addLoaded(const Warnings& warnings) {
        add(Topic::Assets, Grade::Good, ShowText::tr("Files"), ShowText::tr("All %1 are there.").arg(files_.size()));
        for (const Problem& warning : warnings) {
            add(Topic::Assets, Grade::Warning,
                warning.file.empty() ? ShowText::tr("Scene") : toQString(warning.file.filename()),
                warning.cause + ' ' + warning.remedy);
        }
    }

    void timeCues(const std::function<double(double seconds, const std::vector<ObjectState>&)>& drawMs,
                  const QString& advice) {
        const auto timed = [&](const std::vector<ObjectState>& objects) {
            return medianFrameMs([&](double seconds) { return drawMs(seconds, objects); });
        };
        const std::vector<Cue>& cues = showPlanOf(project_).cues;
        double slowestMs = cues.empty() ? timed({}) : 0;
        QString subject = ShowText::tr("Frame rate");
        for (int cue = 0; cue < std::ssize(cues); ++cue) {
            const QString name = QString::fromStdString(cues[cue].name);
            progress_.report(ShowText::tr("Timing the cue %1").arg(name), static_cast<double>(cue) / cues.size());
            if (const double ms = timed(objectsInCue(project_, cue)); ms > slowestMs) {
                slowestMs = ms;
                subject = ShowText::tr("Slowest cue: %1").arg(name);
            }
        }
        const bool holds = 1000 / slowestMs >= project_.settings.targetFps;
        add(Topic::FrameRate, holds ? Grade::Good : Grade::Warning, subject,
            ShowText::tr("%L1 frames a second, for a target of %L2. %3")
                .arg(1000 / slowestMs, 0, 'f', 1)
                .arg(project_.settings.targetFps)
                .arg(holds ? QString() : advice)
                .trimmed());
    }

    void loadAndTime() {
        const HeadlessContext context;
        ScenePlayer player(DeviceSource::Use::Live);
        Warnings warnings;
        player.setProject(project_, warnings, progress_);
        addLoaded(warnings);
        const auto drawMs = [&](double seconds, const std::vector<ObjectState>& objects) {
            const Stopwatch one;
            // Waiting for a camera is no work.
            player.draw({.seconds = seconds, .output = SampleType::U8, .holdsDevice = seconds > 0, .objects = objects});
            [[maybe_unused]] const Frame readBack = player.renderer().picture();
            return one.ms() - (player.device() != nullptr ? player.fetchMs() : 0);
        };
        timeCues(drawMs, project_.settings.governor ? ShowText::tr("The governor will lower the quality.")
                                                    : ShowText::tr("Tune it, or switch the governor on."));
        if (const std::optional<Problem>& problem = player.skyFeed().problem()) {
            add(Topic::Devices, Grade::Warning, ShowText::tr("Sky camera"), problem->text());
        }
    }

    void tryShowcase() {
        constexpr double noticedShare = 0.02;
        const HeadlessContext context;
        ShowcaseEngine engine;
        addLoaded(engine.prepare(project_, progress_).warnings);
        const Showcase& showcase = showcaseOf(project_);
        const int cues = static_cast<int>(showPlanOf(project_).cues.size());
        for (int observer = 0; observer < std::ssize(showcase.observers); ++observer) {
            double tooDim = 0;
            for (int cue = 0; cue < std::max(cues, 1); ++cue) {
                progress_.report(ShowText::tr("Looking at the light"), 0);
                const LivePicture live =
                    engine.draw(0, {.view = {ShowcaseView::Kind::Shortfall, observer}},
                                cues > 0 ? objectsInCue(project_, cue) : std::vector<ObjectState>());
                tooDim = std::max(tooDim, live.showcase->tooDim);
            }
            if (tooDim > noticedShare) {
                add(Topic::Devices, Grade::Warning, observerName(showcase, observer),
                    ShowText::tr(
                        "The projectors are too dim for %L1% of the real surfaces in view. Lower the virtual lights.")
                        .arg(100 * tooDim, 0, 'f', 0));
            }
        }
        timeCues(
            [&](double seconds, const std::vector<ObjectState>& states) {
                return engine.draw(seconds, {.feedsOutputs = true}, states).frameMs;
            },
            ShowText::tr("Use fewer lights, simpler models or smaller pictures."));
    }

    const Project& project_;
    const Progress& progress_;
    EyeTrackers eyes_;
    std::shared_ptr<LiveRig> rig_; ///< kept, so that the player finds the devices running
    std::set<Path> files_;
    ShowFindings findings_;
};

} // namespace

ShowFindings tryShow(const Project& project, const Progress& progress) {
    return ShowTrial(project, progress).run();
}

ShowFinding::Grade worstOf(const ShowFindings& findings) {
    return findings.empty() ? ShowFinding::Grade::Good : std::ranges::max(findings, {}, &ShowFinding::grade).grade;
}

} // namespace penumbra
