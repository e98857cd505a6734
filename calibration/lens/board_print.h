#pragma once

#include "projects/records/lens_session.h"

#include <QStringList>

namespace penumbra {

/// Where a board is black, in the frame of `boardPoints`.
class BoardPrint {
public:
    explicit BoardPrint(const Board& board);

    /// Of the ink.
    [[nodiscard]] const Eigen::AlignedBox2d& bounds() const { return bounds_; }

    /// Of the ink with the white border that it needs.
    [[nodiscard]] Eigen::AlignedBox2d sheet() const;

    [[nodiscard]] bool inked(const Vec2d& placeM) const;

    [[nodiscard]] std::vector<Eigen::AlignedBox2d> boxes() const;
    [[nodiscard]] std::vector<Vec2d> discs() const;
    [[nodiscard]] double discRadiusM() const;

private:
    [[nodiscard]] bool ofCircles() const;

    Board board_;
    Eigen::AlignedBox2d bounds_;
    Eigen::Vector2i squares_ = Eigen::Vector2i::Zero();
    int markerCells_ = 0;                    ///< along a marker's side, with its border
    std::vector<std::vector<bool>> markers_; ///< for each square, which cells of its marker are black
};

/// The sizes of paper that `writeBoardPdf` knows, smallest first.
QStringList paperNames();

/// Writes one page with the board at its true size and a rule to check the print by. Without a paper's name it takes
/// the smallest of the A sizes that holds the board. Returns the paper's name. Throws InputError.
QString writeBoardPdf(const Path& file, const Board& board, const QString& paper = {});

} // namespace penumbra
