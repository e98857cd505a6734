#include "calibration/projector/patterns.h"

#include <QImage>
#include <QPainter>

#include <bit>

namespace penumbra {
namespace {

constexpr int dimGround = 60;

Pattern linesOnDimGround(const QSize& size, const std::vector<std::array<Vec2d, 2>>& lines) {
    QImage picture(size, QImage::Format_RGB32);
    picture.fill(qRgb(dimGround, dimGround, dimGround));
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(0.5, 0.5);
    painter.setPen(QPen(Qt::white, std::max(1.5, size.width() / 600.0)));
    for (const auto& [from, to] : lines) {
        painter.drawLine(QPointF(from.x(), from.y()), QPointF(to.x(), to.y()));
    }
    painter.end();
    Pattern pattern = evenPattern(size, 0);
    for (int y = 0; y < pattern.height; ++y) {
        for (int x = 0; x < pattern.width; ++x) {
            pattern.at(x, y) = static_cast<std::uint8_t>(qGreen(picture.pixel(x, y)));
        }
    }
    return pattern;
}

} // namespace

Frame frameOfPattern(const Pattern& pattern) {
    Frame frame(pattern.width, pattern.height, 4, SampleType::U8);
    for (std::size_t i = 0; i < frame.bytes.size(); ++i) {
        frame.bytes[i] = i % 4 == 3 ? 255 : pattern.pixels[i / 4];
    }
    return frame;
}

Pattern evenPattern(const QSize& size, int value) {
    return {size.width(), size.height(), static_cast<std::uint8_t>(value)};
}

Pattern patchPattern(const QSize& size, const QRect& patch, int value) {
    Pattern pattern = evenPattern(size, 0);
    const QRect within = patch & QRect(QPoint(), size);
    for (int y = within.top(); y <= within.bottom(); ++y) {
        std::fill_n(&pattern.at(within.left(), y), within.width(), static_cast<std::uint8_t>(value));
    }
    return pattern;
}

Pattern crossPattern(const QSize& size, const Vec2d& place) {
    return linesOnDimGround(size, {{Vec2d(0, place.y()), Vec2d(size.width(), place.y())},
                                   {Vec2d(place.x(), 0), Vec2d(place.x(), size.height())}});
}

Pattern edgePattern(const QSize& size, const std::vector<std::array<Vec2d, 2>>& lines) {
    return linesOnDimGround(size, lines);
}

int grayBitCount(int pixels) {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(pixels - 1)));
}

int grayPatternCount(const QSize& size) {
    return 2 * (grayBitCount(size.width()) + grayBitCount(size.height())) + 2;
}

Pattern grayPattern(const QSize& size, int index) {
    const int columnBits = grayBitCount(size.width());
    const int allBits = columnBits + grayBitCount(size.height());
    const int pair = index / 2;
    const bool inverse = index % 2 == 1;
    if (pair >= allBits) {
        return evenPattern(size, inverse ? 0 : 255);
    }
    const bool columns = pair < columnBits;
    const auto bit = static_cast<unsigned>((columns ? columnBits : allBits) - 1 - pair);
    Pattern pattern = evenPattern(size, 0);
    for (int y = 0; y < pattern.height; ++y) {
        for (int x = 0; x < pattern.width; ++x) {
            const auto place = static_cast<unsigned>(columns ? x : y);
            const bool set = (((place ^ (place >> 1U)) >> bit) & 1U) != 0;
            pattern.at(x, y) = set != inverse ? 255 : 0;
        }
    }
    return pattern;
}

int Pieces::at(const Vec2d& pixel) const {
    const auto along = [this](double place, int length) {
        return std::clamp(static_cast<int>(std::floor((place + 0.5) * across / length)), 0, across - 1);
    };
    return along(pixel.y(), size.height()) * across + along(pixel.x(), size.width());
}

QRect Pieces::lit(int piece) const {
    const int margin = std::max(4, size.width() / 100);
    const auto corner = [&](int step) {
        return QPoint((piece % across + step) * size.width() / across,
                      (piece / across + step) * size.height() / across);
    };
    return QRect(corner(0), corner(1)).adjusted(-margin, -margin, margin, margin) & QRect(QPoint(), size);
}

} // namespace penumbra
