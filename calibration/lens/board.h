#pragma once

#include "projects/records/lens_session.h"

#include <QSize>
#include <QStringList>

namespace penumbra {

/// Reads "chessboard:9x6:0.025", "charuco:5x7:0.04:0.02:DICT_6X6_250", "circles:7x5:0.03" or "acircles:4x11:0.02".
/// Throws InputError.
Board parseBoard(const QString& text);

/// What `parseBoard` reads.
QString boardText(const Board& board);

/// Throws InputError unless such a board can be printed and found.
void checkBoard(const Board& board);

/// How many points the board has across and down.
QSize pointGrid(const Board& board);

/// The board's points in reading order, in metres from their middle: x right and y down, as it is read.
std::vector<Vec2d> boardPoints(const Board& board);

/// From a point to its nearest neighbour.
double neighbourDistanceM(const Board& board);

/// Whether views of one board are views of the other too, the two differing at most in scale.
bool samePoints(const Board& a, const Board& b);

/// The names of ArUco's dictionaries, in the order of OpenCV's numbers for them.
const QStringList& markerDictionaries();

/// The column and row of each ChArUco marker's square, by the marker's number. Before OpenCV 4.6, a board with an even
/// number of rows started with a white square.
std::vector<Eigen::Vector2i> markerSquares(const Board& board, bool startsWhite);

/// Sheds what cannot have come from a picture of the session's board, so that a damaged record can be worked with.
LensSession soundSession(LensSession session);

} // namespace penumbra
