#pragma once

#include "projects/records/plane_setup.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, ShadowPlane& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "placement", v.placement);
}

void serialize(auto& archive, PlaneSetup& v, unsigned /*version*/) {
    store::fields(archive, "planes", v.planes, "bakedFor", v.bakedFor);
}

} // namespace penumbra
