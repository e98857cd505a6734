#include "capture/simulated/board_painter.h"

#include <algorithm>

namespace penumbra {
namespace {

constexpr int boardTilePx = 4;

// A Fibonacci lattice: no edge, however it runs, meets two of its samples at once.
constexpr int boardSamples = 34;
constexpr int boardSampleStride = 21;

enum class BoardPart { Outside, Paper, Ink };

constexpr float paperLevel = 218;
constexpr float inkLevel = 48;

} // namespace

BoardPainter::BoardPainter(const Board& board, const Lens& lens)
    : print_(board), lens_(lens),
      rays_((lens.width - 1) / boardTilePx + 2, (lens.height - 1) / boardTilePx + 2, Vec3d::Zero()) {
    for (int row = 0; row < rays_.height; ++row) {
        for (int column = 0; column < rays_.width; ++column) {
            rays_.at(column, row) = lens.ray(Vec2d(column, row) * boardTilePx - Vec2d(0.5, 0.5));
        }
    }
}

void BoardPainter::paint(Frame& picture, const Pose& cameraFromBoard) const {
    // Takes a ray to the homogeneous place where it meets the board's plane.
    Eigen::Matrix3d boardFromRay;
    boardFromRay << cameraFromBoard.linear().leftCols<2>(), cameraFromBoard.translation();
    boardFromRay = boardFromRay.inverse().eval();
    const Eigen::AlignedBox2d sheet = print_.sheet();
    for (int row = 0; row + 1 < rays_.height; ++row) {
        for (int column = 0; column + 1 < rays_.width; ++column) {
            std::array<Vec3d, 4> corners;
            Eigen::AlignedBox2d reach;
            for (int i = 0; i < 4; ++i) {
                corners[i] = boardFromRay * rays_.at(column + i % 2, row + i / 2);
                reach.extend(corners[i].hnormalized());
            }
            if (std::ranges::all_of(corners, [](const Vec3d& place) { return place.z() > 0; }) &&
                reach.intersects(sheet)) {
                paintTile(picture, column, row, corners);
            }
        }
    }
}

void BoardPainter::paintTile(Frame& picture, int column, int row, const std::array<Vec3d, 4>& corners) const {
    const Eigen::AlignedBox2d sheet = print_.sheet();
    const auto partAt = [&](double x, double y) {
        const Vec3d top = corners[0] + (corners[1] - corners[0]) * (x / boardTilePx);
        const Vec3d bottom = corners[2] + (corners[3] - corners[2]) * (x / boardTilePx);
        const Vec2d place = (top + (bottom - top) * (y / boardTilePx)).hnormalized();
        return !sheet.contains(place) ? BoardPart::Outside : print_.inked(place) ? BoardPart::Ink : BoardPart::Paper;
    };
    std::array<std::array<BoardPart, boardTilePx + 1>, boardTilePx + 1> parts{};
    for (int y = 0; y <= boardTilePx; ++y) {
        for (int x = 0; x <= boardTilePx; ++x) {
            parts[y][x] = partAt(x, y);
        }
    }
    for (int y = 0; y < std::min(boardTilePx, picture.height - row * boardTilePx); ++y) {
        for (int x = 0; x < std::min(boardTilePx, picture.width - column * boardTilePx); ++x) {
            const BoardPart first = parts[y][x];
            const bool even = parts[y][x + 1] == first && parts[y + 1][x] == first && parts[y + 1][x + 1] == first;
            std::array<int, 3> counts{};
            counts[static_cast<int>(first)] = even ? boardSamples : 0;
            for (int i = 0; i < boardSamples && !even; ++i) {
                ++counts[static_cast<int>(partAt(x + (i + 0.5) / boardSamples,
                                                 y + (i * boardSampleStride % boardSamples + 0.5) / boardSamples))];
            }
            const auto [outside, paper, ink] = counts;
            std::uint8_t* pixel =
                &picture.bytes[(row * boardTilePx + y) * picture.rowBytes() + (column * boardTilePx + x) * 4UL];
            for (int channel = 0; channel < 3; ++channel) {
                pixel[channel] =
                    std::lround((outside * pixel[channel] + paper * paperLevel + ink * inkLevel) / boardSamples);
            }
        }
    }
}

} // namespace penumbra
