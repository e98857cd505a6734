#pragma once

#include "calibration/rig/site_outline.h"

#include <QColor>
#include <QPointF>

#include <functional>

class QPainter;

namespace penumbra {

/// A ring with a name beside it, legible on any picture. The chosen one is larger and bold.
void paintFixpointMark(QPainter& painter, const QPointF& place, const QString& name, const QColor& colour,
                       bool chosen = false);

/// In the painter's pen, on a dark ground.
void paintFixpointName(QPainter& painter, const QPointF& bottomLeft, const QString& name, bool chosen);

/// What `projectEdges` gave, through a view's mapping from picture to widget.
void paintSiteEdges(QPainter& painter, const std::vector<std::array<Vec2d, 2>>& lines, const QColor& colour,
                    const std::function<QPointF(const Vec2d&)>& toWidget);

} // namespace penumbra
