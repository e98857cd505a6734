#include "widgets/site/site_marks.h"

#include <QPainter>

namespace penumbra {

void paintFixpointMark(QPainter& painter, const QPointF& place, const QString& name, const QColor& colour,
                       bool chosen) {
    const double radius = chosen ? 9 : 5;
    painter.save();
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::black, 3.5), QPen(colour, 1.5)}) {
        painter.setPen(pen);
        painter.drawEllipse(place, radius, radius);
    }
    if (!name.isEmpty()) {
        paintFixpointName(painter, place + QPointF(radius + 1, -radius / 2), name, chosen);
    }
    painter.restore();
}

void paintFixpointName(QPainter& painter, const QPointF& bottomLeft, const QString& name, bool chosen) {
    QFont font = painter.font();
    font.setBold(chosen);
    painter.save();
    painter.setFont(font);
    QRectF label(QPointF(), painter.fontMetrics().size(Qt::TextSingleLine, name) + QSize(6, 0));
    label.moveBottomLeft(bottomLeft);
    painter.fillRect(label, QColor(0, 0, 0, 170));
    painter.drawText(label, Qt::AlignCenter, name);
    painter.restore();
}

void paintSiteEdges(QPainter& painter, const std::vector<std::array<Vec2d, 2>>& lines, const QColor& colour,
                    const std::function<QPointF(const Vec2d&)>& toWidget) {
    QList<QLineF> inWidget;
    for (const auto& [from, to] : lines) {
        inWidget.emplaceBack(toWidget(from), toWidget(to));
    }
    painter.setPen(QPen(colour, 0, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(inWidget);
}

} // namespace penumbra
