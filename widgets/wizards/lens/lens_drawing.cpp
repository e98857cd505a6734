#include "widgets/wizards/lens/lens_drawing.h"

#include "widgets/window/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace penumbra {
namespace {

/// From dark blue at 0.02 px through green to yellow at 5 px. Its brightness rises all the way.
QColor uncertaintyColour(double px) {
    const std::array<Vec3d, 4> stops{Vec3d(28, 30, 78), Vec3d(38, 108, 142), Vec3d(84, 184, 112), Vec3d(250, 230, 70)};
    const double place = std::clamp(3 * std::log(px / 0.02) / std::log(5 / 0.02), 0.0, 2.999);
    const auto below = static_cast<std::size_t>(place);
    const Vec3d colour = stops[below] + (stops[below + 1] - stops[below]) * (place - below);
    return {qRound(colour.x()), qRound(colour.y()), qRound(colour.z())};
}

} // namespace

QImage boardPicture(const BoardPrint& print) {
    const Vec2d sizeM = print.sheet().sizes();
    const double pixelsPerM = 1100 / sizeM.maxCoeff();
    QImage picture(qRound(sizeM.x() * pixelsPerM), qRound(sizeM.y() * pixelsPerM), QImage::Format_RGB32);
    picture.fill(theme::text);
    QPainter painter(&picture);
    painter.translate(QRectF(picture.rect()).center());
    painter.scale(pixelsPerM, pixelsPerM);
    for (const Eigen::AlignedBox2d& box : print.boxes()) {
        painter.fillRect(QRectF(box.min().x(), box.min().y(), box.sizes().x(), box.sizes().y()), Qt::black);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::black);
    for (const Vec2d& centre : print.discs()) {
        painter.drawEllipse(QPointF(centre.x(), centre.y()), print.discRadiusM(), print.discRadiusM());
    }
    return picture;
}

QImage blankPicture(const QSize& size) {
    QImage picture(size, QImage::Format_Grayscale8);
    picture.fill(theme::panel.lighter(130));
    return picture;
}

void drawCoverage(QPainter& painter, const PictureToWidget& toWidget, const PictureMap& coverage) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    QColor hatch = theme::warning;
    hatch.setAlpha(150);
    for (int row = 0; row < coverage.cells.height; ++row) {
        for (int column = 0; column < coverage.cells.width; ++column) {
            if (coverage.cells.at(column, row) == 0) {
                const Vec2d middle = coverage.pixelAt(column, row);
                painter.fillRect(QRectF(toWidget(middle - coverage.cellPx / 2), toWidget(middle + coverage.cellPx / 2)),
                                 QBrush(hatch, Qt::BDiagPattern));
            }
        }
    }
    painter.restore();
}

void drawBoardPoints(QPainter& painter, const PictureToWidget& toWidget, const std::vector<BoardPoint>& points) {
    painter.setPen(QPen(theme::good.lighter(120), 2));
    painter.setBrush(Qt::NoBrush);
    for (const BoardPoint& point : points) {
        painter.drawEllipse(toWidget(point.pixel), 4, 4);
    }
}

void drawTargetOutline(QPainter& painter, const PictureToWidget& toWidget, const std::vector<Vec2d>& outline) {
    QPolygonF polygon;
    std::ranges::transform(outline, std::back_inserter(polygon), toWidget);
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::black, 5), QPen(theme::accent.lighter(140), 3, Qt::DashLine)}) {
        painter.setPen(pen);
        painter.drawPolygon(polygon);
    }
}

void drawResiduals(QPainter& painter, const PictureToWidget& toWidget, const ViewFit& fit, double magnification) {
    for (std::size_t i = 0; i < fit.points.size(); ++i) {
        const QPointF from = toWidget(fit.points[i].pixel);
        painter.setPen(QPen(theme::warning, 1.5));
        painter.drawLine(from, toWidget(fit.points[i].pixel + magnification * fit.residualsPx[i]));
        painter.setPen(QPen(theme::accent.lighter(140), 3, Qt::SolidLine, Qt::RoundCap));
        painter.drawPoint(from);
    }
}

QImage uncertaintyPicture(const PictureMap& mapPx, const QSize& size) {
    QImage cells(mapPx.cells.width, mapPx.cells.height, QImage::Format_RGB32);
    for (int row = 0; row < cells.height(); ++row) {
        for (int column = 0; column < cells.width(); ++column) {
            const double px = mapPx.cells.at(column, row);
            cells.setPixelColor(column, row, px < 0 ? theme::backdrop : uncertaintyColour(px));
        }
    }
    return cells.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

void drawUncertaintyValues(QPainter& painter, const PictureToWidget& toWidget, const PictureMap& mapPx) {
    const auto cellAt = [](int index, int count, int cells) {
        return std::min(1 + (cells - 3) * index / (count - 1), cells - 1);
    };
    for (int down = 0; down < 7; ++down) {
        for (int across = 0; across < 9; ++across) {
            const int column = cellAt(across, 9, mapPx.cells.width);
            const int row = cellAt(down, 7, mapPx.cells.height);
            if (const double px = mapPx.cells.at(column, row); px >= 0) {
                painter.setPen(px > 0.5 ? Qt::black : Qt::white);
                painter.drawText(QRectF(toWidget(mapPx.pixelAt(column, row)), QSizeF()),
                                 Qt::AlignCenter | Qt::TextDontClip,
                                 px < 100 ? QString::number(px, 'f', px < 1 ? 2 : 1) : ">100");
            }
        }
    }
}

} // namespace penumbra
