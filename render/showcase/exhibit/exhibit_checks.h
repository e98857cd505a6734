#pragma once

#include "render/showcase/exhibit/exhibit.h"

namespace penumbra::showcase {

/// Warns of what will disappoint: a black surface, a projector that lights nothing, a screen that its observer cannot
/// see, and motion that radiosity cannot follow. `captured` may be null.
void checkExhibit(const Exhibit& exhibit, const Project& project, const CapturedAlbedo* captured, Warnings& warnings);

} // namespace penumbra::showcase
