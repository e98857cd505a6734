#include "widgets/show/readiness.h"

#include "projects/records/showcase.h"
#include "widgets/document/project_steps.h"
#include "widgets/showcase/showcase_outputs.h"

#include <QGuiApplication>

namespace penumbra {

ShowFindings Readiness::check(const Project& project, const Progress& progress) {
    using Grade = ShowFinding::Grade;
    using State = ProjectStep::State;
    ShowFindings findings = tryShow(project, progress);
    for (const ProjectStep& step : ProjectStep::of(project, {}, {})) {
        for (const ProjectStep::Calibration& calibration : step.calibrations) {
            // Footage often comes with its camera's values, and then needs no wizard.
            const bool typed = calibration.state == State::ToDo && !project.video.device;
            const Grade grade = calibration.state == State::Failed          ? Grade::Failed
                                : calibration.state == State::Done || typed ? Grade::Good
                                                                            : Grade::Warning;
            findings.push_back({ShowFinding::Topic::Calibrations, grade, step.title,
                                typed ? tr("%1: not calibrated; the project's values are used").arg(calibration.title)
                                      : calibration.text()});
        }
    }
    std::ranges::stable_sort(findings, {}, &ShowFinding::topic);
    return findings;
}

void Readiness::addOutputs(ShowFindings& findings, const Project& project) {
    using Grade = ShowFinding::Grade;
    if (!isShowcase(project)) {
        return;
    }
    ShowFindings outputs;
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr) {
        outputs.push_back({ShowFinding::Topic::Devices, Grade::Warning, tr("Outputs"),
                           tr("Only the workstation's check can see whether they are connected.")});
    } else {
        outputs = ShowcaseOutputs::survey(project);
    }
    findings.insert(findings.begin(), outputs.begin(), outputs.end());
}

QString Readiness::title(ShowFinding::Topic topic) {
    return QStringList{tr("Devices"), tr("Calibrations"), tr("Assets"), tr("Cues"), tr("Frame rate")}.at(
        static_cast<int>(topic));
}

QString Readiness::verdict(const ShowFindings& findings) {
    return QStringList{tr("The show is ready."), tr("The show can run, but see the warnings."),
                       tr("The show is not ready.")}
        .at(static_cast<int>(worstOf(findings)));
}

} // namespace penumbra
