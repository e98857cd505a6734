#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// Reads the visible ones of a project's real models, and joins them in the world's frame, each with its albedo
/// if it states one. Throws InputError.
Model readRealSite(const std::vector<PlacedModel>& realModels, Warnings& warnings, const Progress& progress = {});

} // namespace penumbra
