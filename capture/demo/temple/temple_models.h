#pragma once

#include "core/model.h"

namespace penumbra {

/// A round temple of twelve fluted columns under a ribbed dome, 8 m across and 8 m high, standing on its origin.
/// Its triangles grow with the square of `detail`: 14 gives over a million.
Model makeRoundTemple(int detail);

/// The paved square on which it stood, with a garden wall on two sides, a gate pier and benches.
Model makeTempleSquare();

/// A paper lantern, half a metre across.
Model makeLantern();

} // namespace penumbra
