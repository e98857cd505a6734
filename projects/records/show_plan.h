#pragma once

#include <string>
#include <vector>

namespace penumbra {

/// A named state of the show.
struct Cue {
    std::string name;
    bool operator==(const Cue&) const = default;
};

struct ShowPlan {
    std::vector<Cue> cues;
    bool operator==(const ShowPlan&) const = default;
};

} // namespace penumbra
