#pragma once

#include "core/model.h"

namespace penumbra {

/// The outdoor demo's site: a paved yard, open to the south, with a red wall on its west side and a house on its
/// north side, through which a passage leads. The ground is clear around the origin.
Model makeCourtyard();

} // namespace penumbra
