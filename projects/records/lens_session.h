#pragma once

#include "core/error.h"
#include "core/lens.h"

#include <string>

namespace penumbra {

/// A printed pattern for calibrating a lens. It is counted and measured as in OpenCV.
struct Board {
    enum class Pattern { Chessboard, Charuco, Circles, StaggeredCircles };

    Pattern pattern = Pattern::Chessboard;
    int columns = 9; ///< inner corners of a chessboard, squares of a ChArUco board, circles in a row
    int rows = 6;
    double spacingM = 0.025; ///< a square's side, or from one row of circles to the next
    double markerM = 0.018;  ///< a ChArUco marker's side
    std::string dictionary = "DICT_6X6_250";

    bool operator==(const Board&) const = default;
};

/// A corner, or a circle's centre, in a picture.
struct BoardPoint {
    int index = 0; ///< in reading order on the board
    Vec2d pixel = Vec2d::Zero();
    bool operator==(const BoardPoint&) const = default;
};

/// What one picture shows of the board.
struct BoardView {
    std::string name;
    int width = 0;
    int height = 0;
    std::vector<BoardPoint> points; ///< none if the board was not found
    double blurPx = 0;              ///< the standard deviation of the blur across the board's edges
    std::string preview;            ///< a small JPEG of the picture, in Base64; may be empty
    bool operator==(const BoardView&) const = default;
};

/// The views from which the lens was solved, and how that went.
struct LensSession {
    Board board;
    LensModel model = LensModel::Pinhole;
    std::vector<BoardView> views;

    Lens lens;            ///< the result; the session is out of date once the camera has another
    std::string solvedAt; ///< ISO 8601 with an offset
    int grade = 0;        ///< a Verdict::Grade
    double errorPx = 0;   ///< RMS

    bool operator==(const LensSession&) const = default;
};

} // namespace penumbra
