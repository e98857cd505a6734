#pragma once

#include "core/model.h"

/// The models of the showcase's demo, in metres, each standing on its origin.
namespace penumbra::exhibits {

/// A paved plate of 64 by 44 cm, with a marble wall along its back.
Model niche();

/// What was dug up of an amphora, and the rest of it with its handles.
Model amphoraFoot();
Model amphoraRest();

/// The base of a column, 9 cm high.
Model columnStump();

/// A golden knot about its origin.
Model ornament();

} // namespace penumbra::exhibits
