#include "widgets/wizards/daylight/sky_marks.h"

#include "calibration/daylight/sun_position.h"
#include "calibration/sky/sky_view.h"
#include "render/survey/daylight_words.h"
#include "render/survey/survey_text.h"
#include "widgets/daylight/sample_marks.h"

#include <QPainterPath>

namespace penumbra {

std::optional<Vec2d> sunPixel(const SkyView& view, const GeoPlace& place, const Moment& moment) {
    const Vec3d sun = sunDirection(moment.unixSeconds, {place.latitudeDeg, place.longitudeDeg});
    return sun.z() > 0 ? std::optional(skyPixelOf(view, sun)) : std::nullopt;
}

void SkyMarks::label(const QPointF& middle, const QString& text, const QColor& colour) const {
    QPainterPath letters;
    letters.addText(0, 0, painter_.font(), text);
    letters.translate(middle - letters.boundingRect().center());
    painter_.strokePath(letters, QPen(QColor(0, 0, 0, 200), 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.fillPath(letters, colour);
}

void SkyMarks::ring(const Vec2d& place, const QColor& colour, const QString& name) const {
    painter_.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::black, 4), QPen(colour, 2)}) {
        painter_.setPen(pen);
        painter_.drawEllipse(toWidget_(place), 7, 7);
    }
    label(toWidget_(place) + QPointF(0, -20), name, colour);
}

void SkyMarks::line(const std::vector<Vec2d>& places, const QPen& pen) const {
    QPolygonF points;
    for (const Vec2d& place : places) {
        points << toWidget_(place);
    }
    painter_.setPen(pen);
    painter_.drawPolyline(points);
}

void SkyMarks::almucantar(const SkyView& view, double elevationDeg, const QPen& pen) const {
    std::vector<Vec2d> circle;
    for (int azimuthDeg = 0; azimuthDeg <= 360; azimuthDeg += 4) {
        circle.push_back(skyPixelOf(view, directionOf({static_cast<double>(azimuthDeg), elevationDeg})));
    }
    line(circle, pen);
}

void SkyMarks::compass(const SkyView& view) const {
    const QStringList points{SurveyText::tr("N"), SurveyText::tr("E"), SurveyText::tr("S"), SurveyText::tr("W")};
    for (int point = 0; point < points.size(); ++point) {
        label(toWidget_(skyPixelOf(view, directionOf({90.0 * point, 9}))), points[point], Qt::white);
    }
}

void SkyMarks::sunPath(const SkyView& view, const GeoPlace& place, const Moment& day) const {
    const QPen pen(sunColour, 1.5);
    std::vector<Vec2d> way;
    for (int minute = 0; minute <= 24 * 60; minute += 5) {
        const std::optional<Vec2d> pixel = sunPixel(view, place, midnightBefore(day).after(60.0 * minute));
        if (!pixel) {
            line(std::exchange(way, {}), pen);
            continue;
        }
        way.push_back(*pixel);
        if (minute % 60 == 0 && minute < 24 * 60) {
            painter_.setPen(Qt::NoPen);
            painter_.setBrush(sunColour);
            painter_.drawEllipse(toWidget_(*pixel), 2.5, 2.5);
            label(toWidget_(*pixel) + QPointF(0, 16), QString::number(minute / 60), sunColour);
        }
    }
    line(way, pen);
}

} // namespace penumbra
