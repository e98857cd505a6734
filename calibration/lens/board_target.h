#pragma once

#include "projects/records/lens_session.h"

#include <QString>

namespace penumbra {

/// A way to hold the board, in terms that suit any lens.
struct BoardTarget {
    Vec2d side = Vec2d::Zero();    ///< of the picture: -1 is left or top, 1 right or bottom
    Vec2d leanDeg = Vec2d::Zero(); ///< points to the edge of the board that is further from the camera
    double size = 0.5;             ///< about this share of the picture's width or height

    /// As far to that side as it can go with all of it in the picture.
    [[nodiscard]] Pose cameraFromBoard(const Board& board, const Lens& lens) const;

    /// In translated words.
    [[nodiscard]] QString instruction() const;

    bool operator==(const BoardTarget&) const = default;
};

/// Together they fix a lens over the whole picture.
const std::vector<BoardTarget>& boardTargets();

/// How a board leans against the line of sight to it, as in BoardTarget.
Vec2d boardLeanDeg(const Pose& cameraFromBoard);

/// Points round the board's ink and a narrow border, in the camera's frame.
std::vector<Vec3d> boardRim(const Board& board, const Pose& cameraFromBoard);

} // namespace penumbra
