#pragma once

#include "render/showcase/exhibit/body.h"
#include "render/showcase/exhibit/optics.h"

namespace penumbra::showcase {

/// How gladly a projector is used, across its drawn picture.
struct Feather {
    static constexpr int size = 256;

    /// First a weight that falls to 0 towards the picture's border and the edges of the projector's shadows, where
    /// another must take over; then 1 where the lens sends any light, and 0 elsewhere.
    Image<Vec2> texels;
    bool lightsAnything = false;
};

Feather featherOf(const Optics& optics, const Pose& projectorFromWorld, const World& site);

} // namespace penumbra::showcase
