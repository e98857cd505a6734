#pragma once

#include "projects/records/show_plan.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, Cue& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name);
}

void serialize(auto& archive, ShowPlan& v, unsigned /*version*/) {
    store::fields(archive, "cues", v.cues);
}

} // namespace penumbra
