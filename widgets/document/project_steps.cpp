#include "widgets/document/project_steps.h"

#include "calibration/verdict.h"
#include "projects/records/devices.h"
#include "projects/records/lens_session.h"
#include "projects/records/probe_session.h"
#include "projects/records/rig_session.h"
#include "projects/records/showcase.h"
#include "render/session/project_edits.h"
#include "widgets/daylight/daylight_step.h"
#include "widgets/showcase/showcase_steps.h"
#include "widgets/wizards/planes/plane_step.h"

#include <QDateTime>
#include <QRegularExpression>

namespace penumbra {
namespace {

QString videoSummary(const Video& video) {
    if (video.device) {
        return video.device->kind == CameraDevice::Kind::Simulated   ? ProjectStep::tr("Simulated camera")
               : video.device->kind == CameraDevice::Kind::Recording ? toQString(video.device->recording.filename())
                                                                     : ProjectStep::tr("Connected camera");
    }
    if (!video.simulatedSite.empty()) {
        return ProjectStep::tr("Simulated pan-tilt rig");
    }
    if (!video.frames.empty()) {
        return ProjectStep::tr("Sequence of %n picture(s)", nullptr, static_cast<int>(video.frames.size()));
    }
    return video.empty() ? ProjectStep::tr("Choose a still or a video") : toQString(video.file.filename());
}

QString finishSummary(const RenderSettings& settings) {
    QStringList changes;
    if (settings.classic) {
        changes << ProjectStep::tr("classic");
    }
    if (settings.rectify) {
        changes << ProjectStep::tr("rectified");
    }
    if (settings.exposureEv != 0) {
        changes << ProjectStep::tr("%1 EV").arg(settings.exposureEv, 0, 'f', 1);
    }
    if (settings.noise != 0) {
        changes << ProjectStep::tr("noise %1").arg(settings.noise, 0, 'f', 1);
    }
    return changes.isEmpty() ? ProjectStep::tr("As filmed") : changes.join(", ");
}

/// A grade from a damaged record counts as bad.
ProjectStep::Calibration graded(const QString& title, int grade, std::optional<double> errorPx) {
    using State = ProjectStep::State;
    const auto with = [&](const QString& word, State state) {
        return ProjectStep::Calibration{
            title, errorPx ? ProjectStep::tr("%1, %L2 px").arg(word).arg(*errorPx, 0, 'f', 2) : word, state};
    };
    if (grade == static_cast<int>(Verdict::Grade::Good)) {
        return with(ProjectStep::tr("done"), State::Done);
    }
    return grade == static_cast<int>(Verdict::Grade::Doubtful) ? with(ProjectStep::tr("doubtful"), State::Warning)
                                                               : with(ProjectStep::tr("bad"), State::Failed);
}

/// For a value that was typed or imported, or is still missing.
ProjectStep::Calibration withoutWizard(const QString& title, bool given) {
    if (!given) {
        return {title, ProjectStep::tr("to do"), ProjectStep::State::ToDo};
    }
    return {title, ProjectStep::tr("given"), ProjectStep::State::Done, ProjectStep::tr("No wizard has checked it.")};
}

ProjectStep::Calibration editedSinceSolved(const QString& title) {
    return {title, ProjectStep::tr("changed"), ProjectStep::State::Warning,
            ProjectStep::tr("It is no longer what the wizard found.")};
}

ProjectStep::Calibration outdated(const QString& title, const QString& reason) {
    return {title, ProjectStep::tr("out of date"), ProjectStep::State::OutOfDate, reason};
}

ProjectStep::Calibration outdatedByLens(const QString& title) {
    return outdated(title, ProjectStep::tr("The lens has changed since."));
}

ProjectStep::Calibration leadingTo(const char* command, ProjectStep::Calibration calibration) {
    calibration.command = command;
    return calibration;
}

/// The footage comes from a file, or from devices that are set in a panel of their own.
ProjectStep videoStep(const Project& project) {
    using State = ProjectStep::State;
    const Video& video = project.video;
    ProjectStep step{Part::Video, ProjectStep::tr("Video"), videoSummary(video),
                     video.empty() ? State::ToDo : State::Done};
    const bool tracked = project.installation == Installation::PanTiltHead;
    if (tracked || project.installation == Installation::FixedCamera) {
        step.title = tracked ? ProjectStep::tr("Camera and tracker") : ProjectStep::tr("Live camera");
        step.command = video.empty() || video.device ? "showDevices" : nullptr;
        if (video.empty()) {
            step.summary = ProjectStep::tr("Connect the camera");
        } else if (tracked && !project.tracker && video.device && video.device->poses.empty()) {
            step.summary = ProjectStep::tr("Connect the tracker");
            step.state = State::ToDo;
        }
    }
    return step;
}

/// The step that a scene file's key belongs to. Messages quote keys as they are, in every language.
std::optional<Selection> causeOfKey(const QString& message) {
    static const QRegularExpression key(R"("(camera|video|environment|real|virtual)(?:\[(\d+)\])?[."])");
    const QRegularExpressionMatch match = key.match(message);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const QStringList parts{"camera", "video", "environment", "real", "virtual"};
    return Selection{static_cast<Part>(parts.indexOf(match.captured(1))), match.captured(2).toInt()};
}

} // namespace

ProjectStep::Calibration ProjectStep::lensCalibration(const Project& project) {
    const Record<LensSession>& session = project.lensSession;
    if (!session) {
        return withoutWizard(tr("Lens"), project.camera.lens.distorts());
    }
    return session->lens == project.camera.lens ? graded(tr("Lens"), session->grade, session->errorPx)
                                                : editedSinceSolved(tr("Lens"));
}

ProjectStep::Calibration ProjectStep::rigCalibration(const Project& project) {
    const Record<RigSession>& session = project.rigSession;
    const Camera& camera = project.camera;
    const bool fixed = session ? session->fixedCamera
                               : !project.tracker && !camera.head && project.installation != Installation::PanTiltHead;
    const QString title = fixed ? tr("Place") : tr("Pan-tilt");
    if (!session || (!fixed && !camera.head)) {
        return withoutWizard(title, camera.head.has_value());
    }
    if (session->lens != camera.lens) {
        return outdatedByLens(title);
    }
    const bool kept =
        fixed ? !camera.head && cameraFromWorld(camera, 0.0).isApprox(session->head.cameraFromWorld({}), 1e-6)
              : camera.head == session->head;
    return kept ? graded(title, session->grade, session->errorPx) : editedSinceSolved(title);
}

ProjectStep::Calibration ProjectStep::probeCalibration(const Project& project) {
    const Record<ProbeSession>& session = project.probeSession;
    const QString title = tr("Capture");
    if (!session || project.environment.file.empty()) {
        return withoutWizard(title, !project.environment.file.empty());
    }
    // Only a sweep is taken through the camera's own lens, and placed by its head.
    const auto timeOf = [](const auto& record) {
        return QDateTime::fromString(QString::fromStdString(record->solvedAt), Qt::ISODate);
    };
    if (session->source == ProbeSource::Sweep && project.lensSession && timeOf(project.lensSession) > timeOf(session)) {
        return outdatedByLens(title);
    }
    if (session->source == ProbeSource::Sweep && project.rigSession && timeOf(project.rigSession) > timeOf(session)) {
        return outdated(title, tr("The head has been calibrated since."));
    }
    return graded(title, session->grade, std::nullopt);
}

std::vector<ProjectStep> ProjectStep::ofVideo(const Project& project) {
    const auto doneIf = [](bool done) { return done ? State::Done : State::ToDo; };
    const Lens& lens = project.camera.lens;
    const double widthDeg = lens.model == LensModel::Pinhole
                                ? fieldOfViewDeg(lens)
                                : 2 * degrees(std::acos(lens.ray({lens.cx + lens.width / 2.0, lens.cy}).z()));
    const Camera unset;
    const bool placed =
        project.camera.position != unset.position || project.camera.lookAt != unset.lookAt || project.camera.head;
    const Path& probe = project.environment.file;
    const auto reals = static_cast<int>(project.realModels.size());
    const auto virtuals = static_cast<int>(project.virtualObjects.size());
    std::vector<ProjectStep> steps{
        {Part::Camera,
         project.installation == Installation::Unstated ? tr("Camera") : tr("Calibration"),
         placed ? tr("%1 × %2, %3° wide").arg(lens.width).arg(lens.height).arg(qRound(widthDeg))
                : tr("Set its lens and place"),
         doneIf(placed),
         {leadingTo("lensWizard", lensCalibration(project)), leadingTo("rigWizard", rigCalibration(project))}},
        videoStep(project),
        {Part::Probe,
         tr("Light probe"),
         probe.empty() ? tr("Choose an HDR map") : toQString(probe.filename()),
         doneIf(!probe.empty()),
         {leadingTo("probeWizard", probeCalibration(project))}},
        {Part::Real, tr("Real site"), reals > 0 ? tr("%n model(s)", nullptr, reals) : tr("Add what catches shadows"),
         doneIf(reals > 0)},
        {Part::Virtual, tr("Virtual objects"), virtuals > 0 ? tr("%n object(s)", nullptr, virtuals) : tr("Add a model"),
         doneIf(virtuals > 0)},
        {Part::Finish, tr("Finish"), finishSummary(project.settings), doneIf(!project.video.empty())}};

    // A step without a page is added here, with the part that it comes after and the command that it leads to.
    if (project.lighting == Lighting::Outdoor) {
        steps.push_back(daylightStep(project));
    }
    if (const std::optional<ProjectStep> planes = planeStep(project)) {
        steps.push_back(*planes);
    }

    // Nothing can be calibrated before there is a picture; but without a kind, the order is that of a scene file.
    std::ranges::stable_sort(steps, {}, [&](const ProjectStep& step) {
        return step.part == Part::Video && project.installation != Installation::Unstated ? -1
                                                                                          : static_cast<int>(step.part);
    });
    for (ProjectStep& step : steps) {
        if (std::ranges::count(step.calibrations, State::OutOfDate, &Calibration::state) > 0) {
            step.state = State::OutOfDate;
        }
    }
    return steps;
}

std::vector<ProjectStep> ProjectStep::of(const Project& project, const Warnings& warnings,
                                         const std::optional<Problem>& failure) {
    std::vector<ProjectStep> steps = isShowcase(project) ? ShowcaseSteps::of(project) : ofVideo(project);
    const auto mark = [&](const Problem& problem, State state) {
        if (const std::optional<Selection> cause = causeOf(problem, project)) {
            if (const auto step = std::ranges::find(steps, cause->part, &ProjectStep::part); step != steps.end()) {
                step->state = state;
            }
        }
    };
    for (const Problem& warning : warnings) {
        mark(warning, State::Warning);
    }
    if (failure) {
        mark(*failure, State::Failed);
    }
    return steps;
}

std::optional<Selection> causeOf(const Problem& problem, const Project& project) {
    const Path& file = problem.file;
    const Video& video = project.video;
    if (const std::optional<Selection> equipment = ShowcaseSteps::causeOf(problem, project)) {
        return equipment;
    }
    if (file.empty()) {
        return causeOfKey(problem.cause);
    }
    for (std::size_t i = 0; i < project.virtualObjects.size(); ++i) {
        if (project.virtualObjects[i].model.file == file) {
            return Selection{Part::Virtual, static_cast<int>(i)};
        }
    }
    if (const auto real = std::ranges::find(project.realModels, file, &PlacedModel::file);
        real != project.realModels.end()) {
        return Selection{Part::Real, static_cast<int>(real - project.realModels.begin())};
    }
    if (file == project.environment.file) {
        return Selection{Part::Probe};
    }
    const bool ofDevice = video.device && (file == video.device->recording || file == video.device->poses ||
                                           (video.device->simulation && file == video.device->simulation->site));
    if (ofDevice || file == video.file || file == video.simulatedSite ||
        std::ranges::find(video.frames, file, &VideoFrame::file) != video.frames.end()) {
        return Selection{Part::Video};
    }
    return causeOfKey(problem.cause);
}

} // namespace penumbra
