#pragma once

#include "calibration/lens/lens_calibration.h"

#include <QImage>

/// Plots for white paper. Qt Charts draws only through widgets, and a report is made away from their thread.
namespace penumbra {

struct ReportBar {
    QString name;
    double value = 0;
    bool leftOut = false; ///< shown as a cross, with no bar
};

QImage barPlot(const std::vector<ReportBar>& bars, const QString& unit);

/// Each point where it was seen, with its residual drawn so many times as long.
QImage residualPlot(const QSize& pictureSize, const std::vector<std::pair<Vec2d, Vec2d>>& pixelsAndResiduals,
                    double magnification);

QImage uncertaintyPlot(const LensCalibration& calibration);

} // namespace penumbra
