#include "widgets/wizards/planes/plane_step.h"

#include "projects/plane_state.h"
#include "projects/records/plane_setup.h"

namespace penumbra {

std::optional<ProjectStep> planeStep(const Project& project) {
    const bool used = project.settings.shadows == ShadowMethod::Planes;
    if (!used && project.lighting != Lighting::Outdoor) {
        return std::nullopt;
    }
    ProjectStep step{.part = Part::Virtual,
                     .title = ProjectStep::tr("Shadowing planes"),
                     .summary = ProjectStep::tr("Optional, for a building"),
                     .state = ProjectStep::State::Done,
                     .command = "planeWizard"};
    const int count = project.planes ? static_cast<int>(project.planes->planes.size()) : 0;
    if (used && planesOutOfDate(project)) {
        step.summary = ProjectStep::tr("Something moved: bake again");
        step.state = ProjectStep::State::OutOfDate;
    } else if (used) {
        step.summary =
            count > 0 ? ProjectStep::tr("%n plane(s)", nullptr, count) : ProjectStep::tr("Placed by the program");
    }
    return step;
}

} // namespace penumbra
