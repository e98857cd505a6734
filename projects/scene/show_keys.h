#pragma once

#include "projects/records/show_plan.h"

namespace penumbra::scene {

void describe(auto& keys, CueObject& object) {
    keys.required("name", object.name);
    keys.optional("playing", object.playing);
}

void describe(auto& keys, Cue& cue) {
    keys.required("name", cue.name);
    keys.optional("objects", cue.objects);
    keys.optional("fade", cue.fadeSeconds);
    keys.optional("hold", cue.holdSeconds);
    keys.optional("restart", cue.restarts);
}

void describe(auto& keys, OscSetup& osc) {
    keys.optional("address", osc.address);
    keys.optional("port", osc.port);
    keys.optional("reply_port", osc.replyPort);
}

void describe(auto& keys, ShowPlan& plan) {
    keys.optional("cues", plan.cues);
    keys.optional("loop", plan.loops);
    keys.optional("osc", plan.osc);
}

} // namespace penumbra::scene
