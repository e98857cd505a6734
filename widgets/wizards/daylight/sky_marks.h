#pragma once

#include "core/moment.h"
#include "projects/project.h"
#include "projects/records/daylight_setup.h"

#include <QPainter>

#include <functional>

namespace penumbra {

/// Draws on a picture, in the widget's pixels.
class SkyMarks {
public:
    using ToWidget = std::function<QPointF(const Vec2d&)>;

    SkyMarks(QPainter& painter, ToWidget toWidget) : painter_(painter), toWidget_(std::move(toWidget)) {}

    /// A ring that shows on any background, with a name beside it.
    void ring(const Vec2d& place, const QColor& colour, const QString& name = {}) const;
    void line(const std::vector<Vec2d>& places, const QPen& pen) const;

    /// The circle of the sky at an elevation.
    void almucantar(const SkyView& view, double elevationDeg, const QPen& pen) const;
    void compass(const SkyView& view) const;

    /// The sun's way on the day of a moment, with the hours of its clock.
    void sunPath(const SkyView& view, const GeoPlace& place, const Moment& day) const;

private:
    void label(const QPointF& middle, const QString& text, const QColor& colour) const;

    QPainter& painter_;
    ToWidget toWidget_;
};

/// Where a view shows the sun; nothing while it is down.
std::optional<Vec2d> sunPixel(const SkyView& view, const GeoPlace& place, const Moment& moment);

} // namespace penumbra
