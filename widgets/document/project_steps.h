#pragma once

#include "widgets/document/document.h"

#include <QCoreApplication>

namespace penumbra {

/// A part of the project as a step of the work.
struct ProjectStep {
    Q_DECLARE_TR_FUNCTIONS(ProjectStep)

public:
    enum class State { ToDo, Done, Warning, Failed, OutOfDate };

    /// How far one of the wizards' results can be trusted.
    struct Calibration {
        QString title;
        QString summary;
        State state;
        QString reason{};              ///< a sentence, where the summary needs one
        const char* command = nullptr; ///< the name of the action that opens its wizard

        [[nodiscard]] QString brief() const { return ProjectStep::tr("%1: %2").arg(title, summary); }
        [[nodiscard]] QString text() const {
            return reason.isEmpty() ? brief() : ProjectStep::tr("%1. %2").arg(brief(), reason);
        }
    };

    Part part; ///< whose page it is, or else the one that it comes after
    QString title;
    QString summary;
    State state;
    std::vector<Calibration> calibrations{};
    const char* command = nullptr; ///< the name of the window's action that it leads to, if not only to its page

    static Calibration lensCalibration(const Project& project);
    static Calibration rigCalibration(const Project& project);
    static Calibration probeCalibration(const Project& project);

    /// The steps in their order; the first with a part is that part's own. `failure` is what keeps the project from
    /// being drawn.
    static std::vector<ProjectStep> of(const Project& project, const Warnings& warnings,
                                       const std::optional<Problem>& failure);

private:
    static std::vector<ProjectStep> ofVideo(const Project& project);
};

/// Where in the project a problem's file is used, or the key that it names is set, if anywhere.
std::optional<Selection> causeOf(const Problem& problem, const Project& project);

} // namespace penumbra
