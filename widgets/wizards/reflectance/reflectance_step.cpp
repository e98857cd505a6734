#include "widgets/wizards/reflectance/reflectance_step.h"

#include "calibration/verdict.h"
#include "projects/records/reflectance_session.h"

namespace penumbra {
namespace {

/// That of the projector that can be trusted least.
ProjectStep::Calibration projectorGeometryState(const Project& project) {
    const QString title = ProjectStep::tr("Geometry");
    const std::vector<Projector>& projectors = showcaseOf(project).projectors;
    ProjectStep::Calibration worst{title, ProjectStep::tr("to do"), ProjectStep::State::ToDo};
    std::tuple<ProjectStep::State, bool, double> worstRank{ProjectStep::State::ToDo, false, 0};
    for (std::size_t i = 0; i < projectors.size(); ++i) {
        const DeviceMarks& marks = projectorSessionOf(project, i).marks;
        const ProjectStep::Calibration standing = markedStanding(title, marks, projectors[i].camera);
        if (const std::tuple rank(standing.state, !marks.solved, marks.errorPx); rank > worstRank) {
            worst = standing;
            worstRank = rank;
        }
    }
    return worst;
}

} // namespace

ProjectStep::Calibration markedStanding(const QString& title, const DeviceMarks& marks, const Camera& inUse) {
    using State = ProjectStep::State;
    if (!marks.solved || marks.inUse().empty()) {
        return {title, ProjectStep::tr("given"), State::Done, ProjectStep::tr("No wizard has checked it.")};
    }
    const auto graded = [&](const QString& word, State state) {
        return ProjectStep::Calibration{title, ProjectStep::tr("%1, %L2 px").arg(word).arg(marks.errorPx, 0, 'f', 2),
                                        state};
    };
    const bool good = marks.grade == static_cast<int>(Verdict::Grade::Good);
    if (!good && marks.grade != static_cast<int>(Verdict::Grade::Doubtful)) {
        return graded(ProjectStep::tr("bad"), State::Failed);
    }
    if (*marks.solved != inUse) {
        return {title, ProjectStep::tr("changed"), State::Warning,
                ProjectStep::tr("It is no longer what the wizard found.")};
    }
    return good ? graded(ProjectStep::tr("done"), State::Done) : graded(ProjectStep::tr("doubtful"), State::Warning);
}

std::vector<ProjectStep::Calibration> reflectanceCalibrations(const Project& project) {
    using State = ProjectStep::State;
    const Showcase& showcase = showcaseOf(project);
    std::vector<ProjectStep::Calibration> states{projectorGeometryState(project)};
    if (showcase.captures.empty()) {
        states.push_back({ProjectStep::tr("Reflectance"), ProjectStep::tr("given"), State::Done,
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
