#pragma once

#include "projects/placing/gizmo.h"
#include "widgets/stage/stage_thing.h"

class QPainter;
class QPointF;
class QRect;

namespace penumbra {

// What is drawn over the stage's models, and over the live picture.

/// A camera, a probe, a light or a mark.
void paintEquipment(QPainter& painter, const Vantage& vantage, const StageThing& thing, bool selected);

/// A model's outline, hidden edges too. Of one that has none, or too much, its box.
void paintEdges(QPainter& painter, const Vantage& vantage, const StageThing& thing, const QColor& colour);

/// The corners of a model's box, or all the edges of a blocked-in part.
void paintSelectionMark(QPainter& painter, const Vantage& vantage, const StageThing& thing);

/// With a dark rim, to be seen on any picture.
void paintPixelLines(QPainter& painter, const std::vector<PixelLine>& lines, const QColor& colour,
                     double widthPx = 1.3);

void paintGizmo(QPainter& painter, const std::vector<GizmoHandle>& handles, const std::optional<GizmoHandle>& active);
void paintCompass(QPainter& painter, const Vantage& vantage, const QPointF& centre);

/// In a corner of an area, by default a left one, and wrapped.
void paintCaption(QPainter& painter, const QRect& area, Qt::Alignment corner, const QString& text);

} // namespace penumbra
