#pragma once

#include "projects/project.h"

namespace penumbra {

/// The model in its own frame, in metres: its file with the up axis and unit applied, or its shape. Throws InputError.
Model readPlacedModel(const PlacedModel& placed, Warnings& warnings);

} // namespace penumbra
