#pragma once

#include "core/image.h"
#include "projects/records/lens_session.h"

namespace penumbra {

using GreyPicture = Image<std::uint8_t>;

/// Moves roughly placed points to their exact places, drops those that are no corner or circle, and measures the blur.
void refinePoints(BoardView& view, const GreyPicture& picture, const Board& board);

} // namespace penumbra
