#include "widgets/document/project_steps.h"

#include "render/session/project_edits.h"

namespace penumbra {
namespace {

QString videoSummary(const Video& video) {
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

} // namespace

std::vector<ProjectStep> ProjectStep::of(const Project& project, const Warnings& warnings,
                                         const std::optional<Problem>& failure) {
    const auto doneIf = [](bool done) { return done ? State::Done : State::ToDo; };
    const Lens& lens = project.camera.lens;
    const Camera unset;
    const bool placed = project.camera.position != unset.position || project.camera.lookAt != unset.lookAt;
    const Path& probe = project.environment.file;
    const auto reals = static_cast<int>(project.realModels.size());
    const auto virtuals = static_cast<int>(project.virtualObjects.size());
    std::vector<ProjectStep> steps{
        {Part::Camera, tr("Camera"),
         placed ? tr("%1 × %2, %3° wide").arg(lens.width).arg(lens.height).arg(qRound(fieldOfViewDeg(lens)))
                : tr("Set its lens and place"),
         doneIf(placed)},
        {Part::Video, tr("Video"), videoSummary(project.video), doneIf(!project.video.empty())},
        {Part::Probe, tr("Light probe"), probe.empty() ? tr("Choose an HDR map") : toQString(probe.filename()),
         doneIf(!probe.empty())},
        {Part::Real, tr("Real site"), reals > 0 ? tr("%n model(s)", nullptr, reals) : tr("Add what catches shadows"),
         doneIf(reals > 0)},
        {Part::Virtual, tr("Virtual objects"), virtuals > 0 ? tr("%n object(s)", nullptr, virtuals) : tr("Add a model"),
         doneIf(virtuals > 0)},
        {Part::Finish, tr("Finish"), finishSummary(project.settings), doneIf(!project.video.empty())}};

    const auto mark = [&](const Problem& problem, State state) {
        if (const std::optional<Selection> cause = causeOf(problem, project)) {
            steps.at(static_cast<std::size_t>(cause->part)).state = state;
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
    if (file.empty()) {
        return std::nullopt;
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
    if (file == video.file || file == video.simulatedSite ||
        std::ranges::find(video.frames, file, &VideoFrame::file) != video.frames.end()) {
        return Selection{Part::Video};
    }
    return std::nullopt;
}

} // namespace penumbra
