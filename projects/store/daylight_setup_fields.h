#pragma once

#include "projects/records/daylight_setup.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, TrustDab& v, unsigned /*version*/) {
    store::fields(archive, "centre", v.centre, "radius", v.radius, "trusted", v.trusted);
}

void serialize(auto& archive, DaylightSetup& v, unsigned /*version*/) {
    store::fields(archive, "dabs", v.dabs);
}

} // namespace penumbra
