#pragma once

#include "projects/records/plane_setup.h"

namespace penumbra::scene {

void describe(auto& keys, ShadowPlane& plane) {
    keys.optional("name", plane.name);
    keys.optional("position", plane.placement.position);
    keys.optional("rotation", plane.placement.rotationDeg);
    keys.optional("scale", plane.placement.scale);
}

void describe(auto& keys, PlaneSetup& setup) {
    keys.optional("planes", setup.planes);
}

} // namespace penumbra::scene
