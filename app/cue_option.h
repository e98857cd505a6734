#pragma once

#include "app/command_line.h"
#include "projects/show/cues.h"
#include "render/show/cue_player.h"

namespace penumbra {

inline void addCueOption(CommandLine& line) {
    line.addOption({"cue"}, "CUE", CommandText::tr("Show what the cue with this name or number shows."));
}

/// Empty without --cue, which leaves every object as it is. Throws InputError.
inline std::vector<ObjectState> objectsOfChosenCue(const CommandLine& line, const Project& project) {
    if (!line.has("cue")) {
        return {};
    }
    return objectsInCue(project, requireCue(showPlanOf(project), line.text("cue"), line.scene()));
}

} // namespace penumbra
