#pragma once

#include "projects/records/daylight_setup.h"

namespace penumbra::scene {

void describe(auto& keys, TrustDab& dab) {
    keys.required("centre", dab.centre);
    keys.optional("radius", dab.radius);
    keys.optional("trusted", dab.trusted);
}

void describe(auto& keys, DaylightSetup& setup) {
    keys.optional("dabs", setup.dabs);
}

} // namespace penumbra::scene
