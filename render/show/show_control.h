#pragma once

#include "projects/project.h"
#include "render/show/cue_player.h"
#include "render/show/show_health.h"
#include "render/show/show_output.h"

namespace penumbra {

struct LivePicture;

/// What a presenter switches on and off.
enum class ShowSwitch { Blackout, Freeze, ObjectsOff, Pause, Loop, Record };

/// Where a show begins, or takes up again.
struct ShowStart {
    int cue = 0;
    bool blackout = false;
    bool objectsOff = false;
    std::optional<bool> loops; ///< by default as the project says
};

/// A running show, as keys, the console and OSC all drive it. It has no window. Outside a show its commands do nothing.
class ShowControl : public QObject {
    Q_OBJECT

public:
    explicit ShowControl(LiveLoop& live);

    /// `project` is the one that the loop draws, and `title` names it in the log.
    void begin(const Project& project, const QString& title, const ShowStart& start = {});
    void end();
    [[nodiscard]] bool running() const { return player_.has_value(); }

    /// Follows an edit of the project.
    void setProject(const Project& project);

    // Stepping stops at either end, unless the show loops. A cue that does not exist is ignored.
    void next();
    void previous();
    void go(int cue);

    /// Cuts to the first cue, with the footage and every animation at their start.
    void rewind();

    void setVisible(int object, bool visible);
    void set(ShowSwitch which, bool on);
    void toggle(ShowSwitch which) { set(which, !isOn(which)); }
    [[nodiscard]] bool isOn(ShowSwitch which) const;

    /// Of the picture that the audience has, or would have but for a blackout.
    void takeScreenshot();

    // Only while it runs.
    [[nodiscard]] const CuePlayer& player() const { return *player_; }
    [[nodiscard]] const ShowHealth& health() const { return *health_; }
    [[nodiscard]] const Project& project() const { return project_; }

    /// Whether the audience must see `heldPicture` instead of the loop's own.
    [[nodiscard]] bool holdsPicture() const;

    /// Null for black.
    [[nodiscard]] std::shared_ptr<const Frame> heldPicture() const { return blackout_ ? nullptr : shown_; }

    /// All that the audience is shown, for a showcase's outputs. Null for black.
    [[nodiscard]] std::shared_ptr<const LivePicture> shownWhole() const {
        return blackout_ || !shown_ ? nullptr : whole_;
    }

    /// What is wrong with a showcase's outputs and trackers, for the log and the console.
    void setShowcaseProblems(const Warnings& problems);

    [[nodiscard]] LiveLoop& live() const { return live_; }
    [[nodiscard]] ShowLog& log() { return log_; }
    [[nodiscard]] ShowOutput& output() { return output_; }

Q_SIGNALS:
    void began();
    void ended();

    /// The cue, a switch or what the audience sees has changed.
    void changed();

private:
    [[nodiscard]] ShowTime now() const;
    [[nodiscard]] std::shared_ptr<const Frame> audiencePicture() const;
    void publish();
    void logCue();
    void takePicture();
    void tick();

    LiveLoop& live_;
    ShowLog log_;
    ShowOutput output_{log_};
    Project project_;
    std::optional<CuePlayer> player_;
    std::optional<ShowHealth> health_;
    std::shared_ptr<const Frame> shown_;
    std::shared_ptr<const LivePicture> whole_; ///< that `shown_` is part of
    bool answered_ = false;                    ///< whether the loop has drawn since the show began
    bool blackout_ = false;
    bool frozen_ = false;
    bool looping_ = false;
    double tickedSeconds_ = 0;
    QTimer ticking_;
};

} // namespace penumbra
