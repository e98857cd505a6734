#pragma once

#include "widgets/document/document.h"

#include <QCoreApplication>

namespace penumbra {

/// A part of the project as a step of the work.
struct ProjectStep {
    enum class State { ToDo, Done, Warning, Failed };

    Part part;
    QString title;
    QString summary;
    State state;

    /// The steps in their order. `failure` is what keeps the project from being drawn.
    static std::vector<ProjectStep> of(const Project& project, const Warnings& warnings,
                                       const std::optional<Problem>& failure);

    Q_DECLARE_TR_FUNCTIONS(ProjectStep)
};

/// Where in the project a problem's file is used, if anywhere.
std::optional<Selection> causeOf(const Problem& problem, const Project& project);

} // namespace penumbra
