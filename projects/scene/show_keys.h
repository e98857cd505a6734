#pragma once

#include "projects/records/show_plan.h"

namespace penumbra::scene {

void describe(auto& keys, Cue& cue) {
    keys.required("name", cue.name);
}

void describe(auto& keys, ShowPlan& plan) {
    keys.optional("cues", plan.cues);
}

} // namespace penumbra::scene
