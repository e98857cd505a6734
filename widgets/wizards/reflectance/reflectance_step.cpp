#include "widgets/wizards/reflectance/reflectance_step.h"

#include "calibration/verdict.h"
#include "projects/records/reflectance_session.h"

namespace penumbra {
namespace {

ProjectStep::Calibration projectorGeometryState(const Project& project) {
    using State = ProjectStep::State;
    const QString title = ProjectStep::tr("Geometry");
    const std::vector<Projector>& projectors = showcaseOf(project).projectors;
    int worst = 0;
    double errorPx = 0;
    for (std::size_t i = 0; i < projectors.size(); ++i) {
        const DeviceMarks& marks = projectorSessionOf(project, i).marks;
        if (!marks.solved) {
            return {title, ProjectStep::tr("given"), State::Done,
                    ProjectStep::tr("No wizard has checked every projector.")};
        }
        if (*marks.solved != projectors[i].camera) {
            return {title, ProjectStep::tr("changed"), State::Warning,
                    ProjectStep::tr("It is no longer what the wizard found.")};
        }
        worst = std::max(worst, marks.grade);
        errorPx = std::max(errorPx, marks.errorPx);
    }
    if (projectors.empty()) {
        return {title, ProjectStep::tr("to do"), State::ToDo};
    }
    const bool good = worst == static_cast<int>(Verdict::Grade::Good);
    return {title,
            ProjectStep::tr("%1, %L2 px")
                .arg(good ? ProjectStep::tr("done") : ProjectStep::tr("doubtful"))
                .arg(errorPx, 0, 'f', 2),
            good ? State::Done : State::Warning};
}

} // namespace

std::vector<ProjectStep::Calibration> reflectanceCalibrations(const Project& project) {
    using State = ProjectStep::State;
    const Showcase& showcase = showcaseOf(project);
    std::vector<ProjectStep::Calibration> states{projectorGeometryState(project)};
    if (showcase.captures.empty()) {
        states.push_back({ProjectStep::tr("Reflectance"), ProjectStep::tr("the models' own"), State::Done,
                          ProjectStep::tr("Nothing has been captured.")});
    } else {
        states.push_back({ProjectStep::tr("Reflectance"),
                          ProjectStep::tr("%n capture(s)", nullptr, static_cast<int>(showcase.captures.size())),
                          State::Done});
    }
    for (ProjectStep::Calibration& state : states) {
        if (reflectanceSessionOf(project).simulated) {
            state.reason = ProjectStep::tr("It was measured on the simulated rig.");
        }
        state.command = "calibrateReflectance";
    }
    return states;
}

} // namespace penumbra
