#pragma once

#include "core/model.h"

/// Textures made by code. All but the paintings repeat without a seam.
namespace penumbra::patterns {

/// Oak blocks laid herringbone, ten block widths across.
Texture parquet();

/// Dark wood whose grain runs along u.
Texture walnut();

/// White stone with grey veins.
Texture marble();

/// Grey flagstones, six across and eight down.
Texture paving();

/// Red bricks, four across and twelve down.
Texture brick();

/// An abstract picture of discs and quadrants; each seed gives another.
Texture painting(int columns, int rows, unsigned seed);

} // namespace penumbra::patterns
