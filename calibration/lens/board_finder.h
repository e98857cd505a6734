#pragma once

#include "calibration/lens/point_refiner.h"
#include "core/response.h"

#include <QImage>

namespace penumbra {

GreyPicture greyPicture(const Frame& frame, Bayer bayer = Bayer::None);
GreyPicture greyPicture(QImage image);

enum class BoardSearch {
    Quick,   ///< for video, where another frame is coming
    Thorough ///< tries slower ways before it gives up
};

/// A view with no name and no preview, and with no points if the board is not there. A chessboard or a grid of circles
/// must be seen whole; of a ChArUco board a part is enough.
BoardView findBoard(const GreyPicture& picture, const Board& board, BoardSearch search);

/// What BoardView::preview holds.
std::string encodePreview(const GreyPicture& picture);

/// The view's picture at the view's size, or plain grey if it kept none.
QImage previewOf(const BoardView& view);

} // namespace penumbra
