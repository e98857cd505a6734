#pragma once

#include "projects/records/show_plan.h"
#include "render/object_state.h"

namespace penumbra {

struct Project;

/// The two clocks of a show. Fades go by the first, so that a paused show can still be stepped.
struct ShowTime {
    double wallSeconds = 0;
    double playSeconds = 0; ///< of the animation
};

/// What a project's cues make of its objects at any time. A value without a clock of its own.
///
/// An object's animation starts when it appears, runs while its cue plays it, and goes on through later cues.
class CuePlayer {
public:
    /// Until the first `go`, and in a project without cues, every object is visible and playing.
    explicit CuePlayer(const Project& project);

    /// Fades to a cue from whatever is on show, dropping what `setVisible` did. There must be such a cue.
    void go(int cue, const ShowTime& time);

    /// Cuts to a cue as if nothing had come before it.
    void start(int cue, const ShowTime& time);

    /// Overrides the cue for one object, with the cue's fade.
    void setVisible(int object, bool visible, const ShowTime& time);

    /// Hides every object, while the cues go on unseen. A showcase's lights stay on.
    void setObjectsOff(bool off) { objectsOff_ = off; }

    /// After an edit: cuts to the cue that the earlier player was at, and keeps the objects' clocks.
    void continueFrom(const CuePlayer& earlier, const ShowTime& time);

    [[nodiscard]] const std::vector<Cue>& cues() const { return cues_; }
    [[nodiscard]] int cue() const { return cue_; } ///< -1 for none
    [[nodiscard]] int objectCount() const { return static_cast<int>(tracks_.size()); }
    [[nodiscard]] bool visible(int object) const { return tracks_.at(object).to > 0; }
    [[nodiscard]] bool objectsOff() const { return objectsOff_; }

    /// When the cue has faded in and been held, on the wall clock; and a way to put that off.
    [[nodiscard]] double dueSeconds() const { return dueSeconds_; }
    void postpone(double seconds) { dueSeconds_ += seconds; }
    void holdFrom(double wallSeconds);

    [[nodiscard]] std::vector<ObjectState> statesAt(const ShowTime& time) const;
    [[nodiscard]] bool fadingAt(double wallSeconds) const;

private:
    struct Track {
        std::string label;
        bool light = false;
        float from = 1;
        float to = 1;
        double fadeStart = 0;
        double fadeSeconds = 0;
        bool playing = true;
        double seconds = 0; ///< of its animation, at the play time `since`
        double since = 0;

        [[nodiscard]] float opacityAt(double wallSeconds) const;
        [[nodiscard]] double secondsAt(double playSeconds) const;
        void change(bool shown, bool plays, bool restarts, double fade, const ShowTime& time);
    };

    void enter(int cue, double fadeSeconds, bool restarts, const ShowTime& time);

    std::vector<Cue> cues_;
    std::vector<Track> tracks_;
    int cue_ = -1;
    double dueSeconds_ = 0;
    bool objectsOff_ = false;
};

/// A cue at rest, for a picture outside a show: what plays follows the picture's time, and the rest stands at 0.
std::vector<ObjectState> objectsInCue(const Project& project, int cue);

} // namespace penumbra
