#include "widgets/daylight/daylight_step.h"

#include "calibration/sky/north.h"
#include "render/survey/daylight_words.h"

namespace penumbra {

ProjectStep daylightStep(const Project& project) {
    using State = ProjectStep::State;
    ProjectStep step{.part = Part::Real,
                     .title = ProjectStep::tr("Daylight"),
                     .summary = {},
                     .state = State::Done,
                     .command = "daylightWizard"};
    const auto say = [&](const QString& summary, State state) {
        step.summary = summary;
        step.state = state;
        return step;
    };
    if (!project.place) {
        return say(ProjectStep::tr("Give place and times"), State::ToDo);
    }
    if (project.environment.time.empty()) {
        return say(ProjectStep::tr("Give the probe's time"),
                   project.environment.file.empty() ? State::ToDo : State::OutOfDate);
    }
    if (const Verdict::Grade grade = judgePlaceAndTimes(project).grade; grade != Verdict::Grade::Good) {
        return say(ProjectStep::tr("Check place and times"),
                   grade == Verdict::Grade::Bad ? State::Failed : State::Warning);
    }
    if (const Record<DaylightSetup>& setup = project.daylight) {
        if (setup->north && findNorth(*setup->north, *project.place).verdict.grade != Verdict::Grade::Good) {
            return say(ProjectStep::tr("North is in doubt"), State::Warning);
        }
        if (setup->skyCamera && !setup->skyCamera->view) {
            return say(ProjectStep::tr("Calibrate the sky camera"), State::Warning);
        }
    }
    return say(ProjectStep::tr("Follows sun and cloud"), State::Done);
}

} // namespace penumbra
