#pragma once

#include "projects/records/show_plan.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, CueObject& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "playing", v.playing);
}

void serialize(auto& archive, Cue& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "objects", v.objects, "fadeSeconds", v.fadeSeconds);
    store::fields(archive, "holdSeconds", v.holdSeconds, "restarts", v.restarts);
}

void serialize(auto& archive, OscSetup& v, unsigned /*version*/) {
    store::fields(archive, "address", v.address, "port", v.port, "replyPort", v.replyPort);
}

void serialize(auto& archive, ShowPlan& v, unsigned /*version*/) {
    store::fields(archive, "cues", v.cues, "loops", v.loops, "osc", v.osc);
}

} // namespace penumbra
