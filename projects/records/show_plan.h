#pragma once

#include <optional>
#include <string>
#include <vector>

namespace penumbra {

/// A virtual object that a cue shows.
struct CueObject {
    std::string name; ///< as `objectLabels` gives it
    bool playing = true;
    bool operator==(const CueObject&) const = default;
};

/// A named state of the show. What it does not list is invisible.
struct Cue {
    std::string name;
    std::vector<CueObject> objects;
    double fadeSeconds = 1;
    double holdSeconds = 10; ///< from the end of the fade to the next cue, while the show loops
    bool restarts = false;   ///< whether objects that were already on show start their animations again
    bool operator==(const Cue&) const = default;
};

/// Where a show listens for OSC.
struct OscSetup {
    std::string address = "127.0.0.1";
    int port = 9000;   ///< any free one for 0
    int replyPort = 0; ///< of the controller; for 0 the one that its question came from
    bool operator==(const OscSetup&) const = default;
};

struct ShowPlan {
    std::vector<Cue> cues;
    bool loops = false; ///< whether it steps through the cues unattended
    std::optional<OscSetup> osc;
    bool operator==(const ShowPlan&) const = default;
};

} // namespace penumbra
