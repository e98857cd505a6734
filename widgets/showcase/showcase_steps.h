#pragma once

#include "widgets/document/project_steps.h"

namespace penumbra {

/// The steps of a showcase.
class ShowcaseSteps {
    Q_DECLARE_TR_FUNCTIONS(ShowcaseSteps)

public:
    static std::vector<ProjectStep> of(const Project& project);

    /// The projector, observer or light that a problem names, by its name, its key or a capture's file.
    static std::optional<Selection> causeOf(const Problem& problem, const Project& project);
};

} // namespace penumbra
