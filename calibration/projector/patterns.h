#pragma once

#include "calibration/rig/site_outline.h"

#include <QRect>

/// What a projector is sent while it is measured.
namespace penumbra {

/// Grey values as they are sent, pixel for pixel.
using Pattern = Image<std::uint8_t>;

inline QSize sizeOf(const Lens& lens) {
    return {lens.width, lens.height};
}

/// As 8-bit RGBA.
Frame frameOfPattern(const Pattern& pattern);

Pattern evenPattern(const QSize& size, int value);

/// Black but for a rectangle.
Pattern patchPattern(const QSize& size, const QRect& patch, int value);

/// A cross hair on a dim ground, by which the fiducials can be seen.
Pattern crossPattern(const QSize& size, const Vec2d& place);

/// What `projectEdges` gave, on a dim ground.
Pattern edgePattern(const QSize& size, const std::vector<std::array<Vec2d, 2>>& lines);

/// The column bits, highest first and each followed by its inverse; then the row bits; then white and black.
int grayPatternCount(const QSize& size);
Pattern grayPattern(const QSize& size, int index);
int grayBitCount(int pixels);

/// A picture cut into `across` by `across` pieces, numbered in reading order.
struct Pieces {
    QSize size;
    int across = 1;

    [[nodiscard]] int count() const { return across * across; }
    [[nodiscard]] int at(const Vec2d& pixel) const;

    /// What is lit for a piece: a little more than the piece, so that a small error of calibration does no harm.
    [[nodiscard]] QRect lit(int piece) const;
};

} // namespace penumbra
