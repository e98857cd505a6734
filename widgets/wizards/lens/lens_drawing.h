#pragma once

#include "calibration/lens/board_print.h"
#include "calibration/lens/lens_calibration.h"

#include <QImage>

class QPainter;

namespace penumbra {

/// From a picture's pixels to the painter's.
using PictureToWidget = std::function<QPointF(const Vec2d&)>;

QImage boardPicture(const BoardPrint& print);

/// An even dark picture to draw on.
QImage blankPicture(const QSize& size);

/// Hatches what no view has covered yet.
void drawCoverage(QPainter& painter, const PictureToWidget& toWidget, const PictureMap& coverage);

void drawBoardPoints(QPainter& painter, const PictureToWidget& toWidget, const std::vector<BoardPoint>& points);
void drawTargetOutline(QPainter& painter, const PictureToWidget& toWidget, const std::vector<Vec2d>& outline);

/// A stroke from each point, so many times as long as its residual.
void drawResiduals(QPainter& painter, const PictureToWidget& toWidget, const ViewFit& fit, double magnification);

/// Brighter where the lens is less sure, on a scale that is the same for every calibration.
QImage uncertaintyPicture(const PictureMap& mapPx, const QSize& size);

/// Writes the values over `uncertaintyPicture`.
void drawUncertaintyValues(QPainter& painter, const PictureToWidget& toWidget, const PictureMap& mapPx);

} // namespace penumbra
