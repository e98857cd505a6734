#include "calibration/projector/coverage.h"
#include "calibration/projector/geometry/resection.h"
#include "calibration/projector/measure_albedo.h"
#include "calibration/projector/photometry.h"
#include "projects/real_site.h"
#include "projects/showcase/equipment.h"
#include "widgets/report/report_parts.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/reflectance/reflectance_step.h"

namespace penumbra {
namespace {

void describeMarks(const DeviceMarks& marks, const Camera& device, Report::Section& section) {
    const Lens& lens = device.lens;
    section.date = marks.solvedAt;
    section.facts = {{Report::tr("Picture"), QString("%1 × %2 px").arg(lens.width).arg(lens.height)},
                     {Report::tr("Focal length"), figuresText({lens.fx, lens.fy}, 2, " px")},
                     {Report::tr("Principal point"), figuresText({lens.cx, lens.cy}, 2, " px")},
                     {Report::tr("Position"), placeText(device.position)}};
    if (!marks.solved) {
        return;
    }
    const QSize size(marks.solved->lens.width, marks.solved->lens.height);
    const DeviceFit fit = resect(marks.inUse(), size, marks.knownLens);
    section.verdict = fit.verdict.text();
    section.facts.emplace_back(Report::tr("Error (RMS)"), figuresText({fit.errorPx}, 2, " px"));
    std::vector<std::pair<Vec2d, Vec2d>> residuals;
    for (std::size_t i = 0; i < fit.used.size(); ++i) {
        if (fit.used[i]) {
            residuals.emplace_back(marks.inUse()[i].pixel, fit.residualsPx[i]);
        }
    }
    section.figures = {residualFigure(size, residuals)};
}

void describeProjector(const Project& project, std::size_t number, Report::Section& section) {
    const Projector& projector = project.showcase->projectors[number];
    const ProjectorSession& session = projectorSessionOf(project, number);
    describeMarks(session.marks, projector.camera, section);
    const Vec3d& intensity = projector.intensity;
    section.facts.emplace_back(Report::tr("Intensity"),
                               figuresText({intensity.x(), intensity.y(), intensity.z()}, 2, {}));
    section.facts.emplace_back(Report::tr("Black level"), figuresText({projector.blackLevel}, 4, {}));
    if (session.card) {
        const double reflectance = reflectanceSessionOf(project).cardReflectance;
        section.verdict += '\n' + solvePhotometry(*session.card, reflectance, projector).verdict.text();
    }
}

void describeCaptures(const Project& project, Report::Section& section, const Progress& progress) {
    const Showcase& showcase = showcaseOf(project);
    if (showcase.captures.empty()) {
        return;
    }
    Warnings warnings;
    const Model site = readRealSite(project.realModels, warnings, progress);
    const SiteSurfaces surfaces(site);
    const CapturedAlbedo albedo = measureAlbedo(showcase, site, warnings, progress);
    const double covered = coveredShare(surfaces, showcase.projectors, albedo, progress);
    section.facts = {{Report::tr("Covered of what the projectors light"), figuresText({100 * covered}, 0, "%")}};
    for (const Problem& warning : warnings) {
        section.verdict += warning.text() + '\n';
        section.standing.state = ProjectStep::State::Warning;
    }
    for (const double panDeg : {-35.0, 35.0}) {
        const AlbedoView view(surfaces, albedo, cameraAround(surfaces.bounds(), {panDeg, -35}, 800, 600), progress);
        section.figures.push_back(
            {Report::tr("The captured colours; what is striped is not covered"), toImage(view.coverage())});
    }
}

} // namespace

std::vector<Report::Section> showcaseSections(const Project& project, const Progress& progress) {
    std::vector<Report::Section> sections;
    const DeviceMarks& cameraMarks = reflectanceSessionOf(project).camera;
    if (const std::optional<Camera>& camera = cameraMarks.solved) {
        sections.push_back(describedSection(markedStanding(Report::tr("Camera"), cameraMarks, *camera),
                                            [&](auto& section) { describeMarks(cameraMarks, *camera, section); }));
    }
    const Showcase& showcase = showcaseOf(project);
    for (std::size_t i = 0; i < showcase.projectors.size(); ++i) {
        const ProjectStep::Calibration standing = markedStanding(
            projectorName(showcase, i), projectorSessionOf(project, i).marks, showcase.projectors[i].camera);
        sections.push_back(describedSection(standing, [&](auto& section) { describeProjector(project, i, section); }));
    }
    sections.push_back(describedSection(reflectanceCalibrations(project).back(),
                                        [&](auto& section) { describeCaptures(project, section, progress); }));
    if (reflectanceSessionOf(project).simulated) {
        for (Report::Section& section : sections) {
            section.standing.reason = ProjectStep::tr("It was measured on the simulated rig.");
        }
    }
    return sections;
}

} // namespace penumbra
