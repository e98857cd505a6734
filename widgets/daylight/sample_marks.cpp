#include "widgets/daylight/sample_marks.h"

#include "render/survey/survey_text.h"
#include "widgets/window/theme.h"

#include <QPainter>

namespace penumbra {

PictureView::Overlay sampleMarks(std::vector<DaylightSample> samples, double radiusPx) {
    return [marked = std::move(samples), r = radiusPx](QPainter& painter, const auto& toWidget) {
        for (const DaylightSample& sample : marked) {
            const QPointF at = toWidget(Vec2d(sample.pixel.x(), sample.pixel.y()));
            painter.setPen(QPen(Qt::black, 0.6));
            if (sample.use == DaylightSample::Use::Sunlit) {
                painter.setBrush(sunColour);
                painter.drawEllipse(at, r, r);
            } else if (sample.use == DaylightSample::Use::Shaded) {
                painter.setBrush(skyColour);
                painter.drawRect(QRectF(at - QPointF(r, r), at + QPointF(r, r)));
            } else {
                painter.setPen(QPen(theme::failure, 0.6 * r));
                painter.drawLine(at - QPointF(r, r), at + QPointF(r, r));
                painter.drawLine(at - QPointF(r, -r), at + QPointF(r, -r));
            }
        }
    };
}

QString sampleLegend() {
    const auto mark = [](const QColor& colour, const char* symbol) {
        return QString("<span style='color:%1'>%2</span>").arg(colour.name(), symbol);
    };
    return SurveyText::tr("%1 in the sun, %2 in the shade, %3 left out")
        .arg(mark(sunColour, "●"), mark(skyColour, "■"), mark(theme::failure, "×"));
}

} // namespace penumbra
