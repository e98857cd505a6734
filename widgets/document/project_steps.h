#pragma once

#include "widgets/document/document.h"

#include <QCoreApplication>

namespace penumbra {

/// A part of the project as a step of the work.
struct ProjectStep {
    enum class State { ToDo, Done, Warning, Failed };

    /// How far one of the wizards' results can be trusted.
    struct Calibration {
        QString title;
        QString summary;
        State state;
        QString reason{}; ///< a sentence, where the summary needs one

        [[nodiscard]] QString brief() const { return ProjectStep::tr("%1: %2").arg(title, summary); }
        [[nodiscard]] QString text() const {
            return reason.isEmpty() ? brief() : ProjectStep::tr("%1. %2").arg(brief(), reason);
        }
    };

    Part part;
    QString title;
    QString summary;
    State state;
    std::vector<Calibration> calibrations{};

    static Calibration lensCalibration(const Project& project);
    static Calibration rigCalibration(const Project& project);
    static Calibration probeCalibration(const Project& project);

    /// The steps in their order. `failure` is what keeps the project from being drawn.
    static std::vector<ProjectStep> of(const Project& project, const Warnings& warnings,
                                       const std::optional<Problem>& failure);

    Q_DECLARE_TR_FUNCTIONS(ProjectStep)
};

/// Where in the project a problem's file is used, if anywhere.
std::optional<Selection> causeOf(const Problem& problem, const Project& project);

} // namespace penumbra
