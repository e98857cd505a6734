#include "calibration/lens/board.h"

#include "calibration/lens/lens_text.h"

#include <QRegularExpression>
#include <opencv2/aruco/dictionary.hpp>

#include <algorithm>

namespace penumbra {
namespace {

const QStringList& patternWords() {
    static const QStringList words{"chessboard", "charuco", "circles", "acircles"};
    return words;
}

std::optional<double> boardLengthM(QString text) {
    const double unitM = text.endsWith("mm") ? 0.001 : 1;
    bool valid = false;
    const double number = text.remove(QRegularExpression("m?m$")).replace(',', '.').toDouble(&valid);
    return valid ? std::optional(number * unitM) : std::nullopt;
}

} // namespace

Board parseBoard(const QString& text) {
    const QStringList parts = text.toLower().remove(' ').split(':');
    const auto pattern = patternWords().indexOf(parts[0]);
    const auto counts = QRegularExpression("^(\\d{1,4})[x×](\\d{1,4})$").match(parts.value(1));
    const std::optional<double> spacingM = boardLengthM(parts.value(2));
    const std::optional<double> markerM = boardLengthM(parts.value(3));
    const bool charuco = parts[0] == "charuco";
    if (pattern < 0 || !counts.hasMatch() || !spacingM || (charuco && !markerM) || parts.size() > (charuco ? 5 : 3)) {
        throw InputError({}, LensText::tr("\"%1\" does not describe a board.").arg(text),
                         LensText::tr("Write it like chessboard:9x6:0.025, charuco:5x7:0.04:0.02:DICT_6X6_250, "
                                      "circles:7x5:0.03 or acircles:4x11:0.02."));
    }
    Board board{static_cast<Board::Pattern>(pattern), counts.captured(1).toInt(), counts.captured(2).toInt(),
                *spacingM};
    board.markerM = markerM.value_or(board.markerM);
    if (parts.size() == 5) {
        board.dictionary = ((parts[4].startsWith("dict_") ? "" : "dict_") + parts[4]).toUpper().toStdString();
    }
    checkBoard(board);
    return board;
}

QString boardText(const Board& board) {
    const QString common = QString("%1:%2x%3:%4")
                               .arg(patternWords()[static_cast<int>(board.pattern)])
                               .arg(board.columns)
                               .arg(board.rows)
                               .arg(board.spacingM);
    return board.pattern == Board::Pattern::Charuco
               ? QString("%1:%2:%3").arg(common).arg(board.markerM).arg(QString::fromStdString(board.dictionary))
               : common;
}

void checkBoard(const Board& board) {
    const bool charuco = board.pattern == Board::Pattern::Charuco;
    const int least = charuco ? 4 : 3;
    if (std::min(board.columns, board.rows) < least || std::max(board.columns, board.rows) > 50) {
        throw InputError({}, LensText::tr("A board of %1 × %2 cannot be used.").arg(board.columns).arg(board.rows),
                         LensText::tr("Give from %1 to 50 each way.").arg(least));
    }
    if (std::clamp(board.spacingM, 0.0005, 1.0) != board.spacingM) {
        throw InputError({}, LensText::tr("The board's spacing is given as %1 metres.").arg(board.spacingM),
                         LensText::tr("Give it in metres, from 0.0005 to 1: 25 mm is 0.025."));
    }
    if (board.pattern == Board::Pattern::StaggeredCircles && board.rows % 2 == 0) {
        throw InputError({}, LensText::tr("Staggered circles in an even number of rows look the same upside down."),
                         LensText::tr("Give an odd number of rows."));
    }
    if (!charuco) {
        return;
    }
    if (std::clamp(board.markerM, 0.3 * board.spacingM, 0.9 * board.spacingM) != board.markerM) {
        throw InputError({}, LensText::tr("The markers do not suit the squares."),
                         LensText::tr("Make a marker's side from 30% to 90% of a square's."));
    }
    const QString name = QString::fromStdString(board.dictionary);
    const auto number = static_cast<int>(markerDictionaries().indexOf(name));
    if (number < 0) {
        throw InputError({}, LensText::tr("There is no dictionary of markers called \"%1\".").arg(name),
                         LensText::tr("Choose one of %1.").arg(markerDictionaries().join(", ")));
    }
    const int needed = board.columns * board.rows / 2;
    if (cv::aruco::getPredefinedDictionary(number)->bytesList.rows < needed) {
        throw InputError({},
                         LensText::tr("The board needs %1 markers, which is more than %2 has.").arg(needed).arg(name),
                         LensText::tr("Choose a larger dictionary, or fewer squares."));
    }
}

QSize pointGrid(const Board& board) {
    const int fewer = board.pattern == Board::Pattern::Charuco ? 1 : 0;
    return {board.columns - fewer, board.rows - fewer};
}

std::vector<Vec2d> boardPoints(const Board& board) {
    const QSize grid = pointGrid(board);
    const bool staggered = board.pattern == Board::Pattern::StaggeredCircles;
    const Vec2d middle(staggered ? grid.width() - 0.5 : (grid.width() - 1) / 2.0, (grid.height() - 1) / 2.0);
    std::vector<Vec2d> points;
    for (int row = 0; row < grid.height(); ++row) {
        for (int column = 0; column < grid.width(); ++column) {
            points.emplace_back((Vec2d(staggered ? 2 * column + row % 2 : column, row) - middle) * board.spacingM);
        }
    }
    return points;
}

double neighbourDistanceM(const Board& board) {
    return board.spacingM * (board.pattern == Board::Pattern::StaggeredCircles ? std::numbers::sqrt2 : 1);
}

bool samePoints(const Board& a, const Board& b) {
    return a.pattern == b.pattern && a.columns == b.columns && a.rows == b.rows &&
           (a.pattern != Board::Pattern::Charuco || a.dictionary == b.dictionary);
}

const QStringList& markerDictionaries() {
    static const QStringList names = [] {
        QStringList all;
        for (int bits = 4; bits <= 7; ++bits) {
            for (const int count : {50, 100, 250, 1000}) {
                all << QString("DICT_%1X%1_%2").arg(bits).arg(count);
            }
        }
        return all + QStringList{"DICT_ARUCO_ORIGINAL", "DICT_APRILTAG_16H5", "DICT_APRILTAG_25H9",
                                 "DICT_APRILTAG_36H10", "DICT_APRILTAG_36H11"};
    }();
    return names;
}

std::vector<Eigen::Vector2i> markerSquares(const Board& board, bool startsWhite) {
    std::vector<Eigen::Vector2i> squares;
    for (int row = 0; row < board.rows; ++row) {
        for (int column = 0; column < board.columns; ++column) {
            if (((row + column) % 2 == 0) == startsWhite) {
                squares.emplace_back(column, row);
            }
        }
    }
    return squares;
}

LensSession soundSession(LensSession session) {
    try {
        checkBoard(session.board);
    } catch (const InputError&) {
        return {};
    }
    const auto count = static_cast<int>(boardPoints(session.board).size());
    std::erase_if(session.views, [](const BoardView& view) {
        return std::min(view.width, view.height) < 2 || std::max(view.width, view.height) > 16384;
    });
    for (BoardView& view : session.views) {
        std::erase_if(view.points, [&](const BoardPoint& point) {
            const Eigen::AlignedBox2d picture(Vec2d(-1, -1), Vec2d(view.width, view.height));
            return point.index < 0 || point.index >= count || !picture.contains(point.pixel);
        });
    }
    return session;
}

} // namespace penumbra
