#pragma once

#include "projects/records/lens_session.h"

namespace penumbra {

/// Whether the points are enough, and far enough from lying in a line, to tell where the board is.
bool fixesPose(const std::vector<BoardPoint>& points, const std::vector<Vec2d>& placesM);

/// Where a flat board is, in closed form. It works on rays, and so beyond 180 degrees too.
Pose cameraFromBoard(const std::vector<BoardPoint>& points, const std::vector<Vec2d>& placesM, const Lens& lens);

/// The lens without distortion, and with its principal point in the middle, that suits the views best. There must be a
/// view, and each must fix a pose.
Lens startingLens(const std::vector<BoardView>& views, const Board& board, LensModel model);

} // namespace penumbra
