#pragma once

#include "widgets/report/report.h"
#include "widgets/report/report_plots.h"

#include <QLocale>

namespace penumbra {

inline QString figuresText(std::initializer_list<double> values, int decimals, const QString& unit) {
    QStringList words;
    for (const double value : values) {
        words << QLocale().toString(value, 'f', decimals);
    }
    return words.join(";  ") + unit;
}

inline QString placeText(const Vec3d& place) {
    return figuresText({place.x(), place.y(), place.z()}, 3, " m");
}

inline Report::Figure residualFigure(const QSize& pictureSize, const std::vector<std::pair<Vec2d, Vec2d>>& residuals) {
    constexpr int magnification = 50;
    return {Report::tr("Residuals across the picture, %1 times their size").arg(magnification),
            residualPlot(pictureSize, residuals, magnification)};
}

/// What keeps `describe` from finishing becomes the section's verdict.
inline Report::Section describedSection(const ProjectStep::Calibration& standing,
                                        const std::function<void(Report::Section&)>& describe) {
    Report::Section section{standing};
    try {
        describe(section);
    } catch (const InputError& error) {
        section.standing.state = ProjectStep::State::Failed;
        section.standing.summary = Report::tr("cannot be checked");
        section.verdict = error.problem().text();
    }
    return section;
}

/// The camera, each projector, and the captures.
std::vector<Report::Section> showcaseSections(const Project& project, const Progress& progress);

} // namespace penumbra
