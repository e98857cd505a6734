#pragma once

#include "projects/records/show_plan.h"
#include "tests/render/small_scene.h"

namespace penumbra::test {

/// Three cues for the small scene: nothing, its pyramid spinning, and its pyramid at rest. None fades.
inline ShowPlan smallPlan() {
    return {{{"Empty", {}, 0}, {"Spinning", {{"pyramid"}}, 0}, {"Still", {{"pyramid", false}}, 0}}};
}

} // namespace penumbra::test
