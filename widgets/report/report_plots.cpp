#include "widgets/report/report_plots.h"

#include "widgets/window/theme.h"
#include "widgets/wizards/lens/lens_drawing.h"

#include <QLocale>
#include <QPainter>

namespace penumbra {
namespace {

constexpr QSize plotSize(400, 290);

/// `draw` works in the units of `size`, and the picture has three pixels to each.
QImage plotOn(const QSize& size, const std::function<void(QPainter&)>& draw) {
    constexpr int fineness = 3;
    QImage picture(size * fineness, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(fineness, fineness);
    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    draw(painter);
    return picture;
}

/// One, two or five times a power of ten.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

} // namespace

QImage barPlot(const std::vector<ReportBar>& bars, const QString& unit) {
    double most = 1e-3;
    for (const ReportBar& bar : bars) {
        most = std::isfinite(bar.value) && !bar.leftOut ? std::max(most, bar.value) : most;
    }
    const double step = roundStep(most / 5);
    const int steps = static_cast<int>(std::ceil(most / step));
    return plotOn(plotSize, [&](QPainter& painter) {
        const QRectF area(58, 10, plotSize.width() - 62, plotSize.height() - 84);
        for (int line = 0; line <= steps; ++line) {
            const double y = area.bottom() - area.height() * line / steps;
            painter.setPen(QPen(Qt::lightGray, 0.5));
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
            painter.setPen(Qt::black);
            painter.drawText(QRectF(0, y - 8, area.left() - 4, 16), Qt::AlignRight | Qt::AlignVCenter,
                             QLocale().toString(line * step) + unit);
        }
        const double pitch = area.width() / std::max<double>(bars.size(), 6);
        const auto namedEvery = static_cast<std::size_t>(std::ceil(12 / pitch));
        for (std::size_t i = 0; i < bars.size(); ++i) {
            const double x = area.left() + (i + 0.5) * pitch;
            if (bars[i].leftOut || !std::isfinite(bars[i].value)) {
                painter.setPen(QPen(theme::failure.darker(130), 1.5));
                const double y = area.bottom() - 6;
                painter.drawLines({QLineF(x - 3, y - 3, x + 3, y + 3), QLineF(x - 3, y + 3, x + 3, y - 3)});
            } else {
                const double height = area.height() * bars[i].value / (steps * step);
                painter.fillRect(QRectF(x - 0.35 * pitch, area.bottom() - height, 0.7 * pitch, height), theme::accent);
            }
            if (i % namedEvery == 0) {
                painter.save();
                painter.setPen(Qt::black);
                painter.translate(x, area.bottom() + 4);
                painter.rotate(-90);
                painter.drawText(QRectF(-70, -8, 70, 16), Qt::AlignRight | Qt::AlignVCenter,
                                 painter.fontMetrics().elidedText(bars[i].name, Qt::ElideLeft, 70));
                painter.restore();
            }
        }
    });
}

QImage residualPlot(const QSize& pictureSize, const std::vector<std::pair<Vec2d, Vec2d>>& pixelsAndResiduals,
                    double magnification) {
    const QSize size = pictureSize.scaled(plotSize, Qt::KeepAspectRatio).expandedTo({1, 1});
    const double scale = 1.0 * size.width() / pictureSize.width();
    return plotOn(size, [&](QPainter& painter) {
        painter.drawRect(QRect({}, size));
        for (const auto& [pixel, residual] : pixelsAndResiduals) {
            const QPointF from(scale * pixel.x(), scale * pixel.y());
            painter.setPen(QPen(Qt::black, 0.5));
            painter.drawLine(from, from + scale * magnification * QPointF(residual.x(), residual.y()));
            painter.setPen(QPen(theme::accent, 2, Qt::SolidLine, Qt::RoundCap));
            painter.drawPoint(from);
        }
    });
}

QImage uncertaintyPlot(const LensCalibration& calibration) {
    const QSize pictureSize(calibration.lens.width, calibration.lens.height);
    const QSize size = pictureSize.scaled(plotSize, Qt::KeepAspectRatio).expandedTo({1, 1});
    const double scale = 1.0 * size.width() / pictureSize.width();
    return plotOn(size, [&](QPainter& painter) {
        painter.drawImage(0, 0, uncertaintyPicture(calibration.uncertainty.mapPx, size));
        drawUncertaintyValues(
            painter, [scale](const Vec2d& pixel) { return scale * QPointF(pixel.x(), pixel.y()); },
            calibration.uncertainty.mapPx);
    });
}

} // namespace penumbra
