#include "calibration/hdr/register/sighting_fit.h"
#include "calibration/lens/board.h"
#include "calibration/rig/rig_calibration.h"
#include "calibration/rig/rig_edits.h"
#include "calibration/sky/daylight_edits.h"
#include "calibration/sky/sky_fit.h"
#include "core/io/probe_file.h"
#include "projects/records/probe_session.h"
#include "projects/records/showcase.h"
#include "render/survey/daylight_pictures.h"
#include "render/survey/daylight_words.h"
#include "widgets/daylight/daylight_step.h"
#include "widgets/report/report_parts.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/planes/plane_step.h"

namespace penumbra {
namespace {

using Section = Report::Section;

void describeLens(const Project& project, Section& section, const Progress& progress) {
    const Lens& lens = project.camera.lens;
    const auto& k = lens.distortion;
    section.facts = {
        {Report::tr("Picture"), QString("%1 × %2 px").arg(lens.width).arg(lens.height)},
        {Report::tr("Model"), lens.model == LensModel::Fisheye ? Report::tr("Fish-eye") : Report::tr("Pinhole")},
        {Report::tr("Focal length"), figuresText({lens.fx, lens.fy}, 2, " px")},
        {Report::tr("Principal point"), figuresText({lens.cx, lens.cy}, 2, " px")},
        {Report::tr("Distortion"), figuresText({k[0], k[1], k[2], k[3], k[4]}, 5, {})}};
    if (!project.lensSession) {
        return;
    }
    const LensSession session = soundSession(*project.lensSession);
    section.date = session.solvedAt;
    const LensCalibration solved = calibrateLens(session, progress);
    section.verdict = solved.verdict.text();
    section.facts.insert(
        section.facts.end(),
        {{Report::tr("Board"), boardText(session.board)},
         {Report::tr("Views used"), Report::tr("%1 of %2").arg(solved.usedCount()).arg(session.views.size())},
         {Report::tr("Error (RMS)"), figuresText({solved.errorPx}, 3, " px")},
         {Report::tr("Typical uncertainty"), figuresText({solved.uncertainty.typicalPx}, 2, " px")}});
    std::vector<ReportBar> bars;
    std::vector<std::pair<Vec2d, Vec2d>> residuals;
    for (std::size_t view = 0; view < solved.views.size(); ++view) {
        const ViewFit& fit = solved.views[view];
        bars.push_back({QString::number(view + 1), fit.errorPx, !fit.used()});
        for (std::size_t i = 0; fit.used() && i < fit.points.size(); ++i) {
            residuals.emplace_back(fit.points[i].pixel, fit.residualsPx[i]);
        }
    }
    section.figures = {{Report::tr("The error of each view; a cross is one that was left out"), barPlot(bars, " px")},
                       residualFigure({solved.lens.width, solved.lens.height}, residuals),
                       {Report::tr("How uncertain each part of the picture is, in pixels"), uncertaintyPlot(solved)}};
}

void describeRig(const Project& project, Section& section, const Progress& progress) {
    const std::optional<Head>& head = project.camera.head;
    section.facts = {{Report::tr("Position"), placeText(head ? head->position : project.camera.position)}};
    if (head) {
        section.facts.insert(
            section.facts.end(),
            {{Report::tr("Lean"), figuresText({head->leanXDeg, head->leanYDeg}, 3, "°")},
             {Report::tr("Zeros of pan and tilt"), figuresText({head->panZeroDeg, head->tiltZeroDeg}, 3, "°")},
             {Report::tr("Camera on the head"), placeText(head->cameraOffset)},
             {Report::tr("Delay of the video"), figuresText({project.videoDelayMs}, 1, " ms")}});
    }
    if (!project.rigSession) {
        return;
    }
    RigSession session = *project.rigSession;
    mend(session);
    section.date = session.solvedAt;
    const RigCalibration solved = calibrateRig(session, {.findFocalLength = isFoundFromClicks(session.lens)}, progress);
    section.verdict = solved.verdict.text();
    section.facts.insert(section.facts.end(),
                         {{Report::tr("Fixpoints"), QString::number(session.fixpoints.size())},
                          {Report::tr("Error, each left out (RMS)"), figuresText({solved.session.errorPx}, 2, " px")},
                          {Report::tr("Uncertainty of the position"), placeText(solved.sigma.position)}});
    std::vector<ReportBar> bars;
    std::vector<std::pair<Vec2d, Vec2d>> residuals;
    for (std::size_t i = 0; i < solved.checks.size(); ++i) {
        const RigCheck& check = solved.checks[i];
        const RigObservation& seen = session.observations[i];
        bars.push_back({QString::fromStdString(seen.point.name), check.leftOutPx.value_or(0), check.misfit()});
        if (check.expected && !check.misfit()) {
            residuals.emplace_back(seen.pixel, seen.pixel - *check.expected);
        }
    }
    section.figures = {
        {Report::tr("Each observation's miss with its fixpoint left out; a cross does not fit"), barPlot(bars, " px")},
        residualFigure({session.lens.width, session.lens.height}, residuals)};
}

void describeProbe(const Project& project, Section& section, const Progress& /*progress*/) {
    const Environment& environment = project.environment;
    if (const Record<ProbeSession>& session = project.probeSession) {
        section.date = session->solvedAt;
        const auto said = [](bool yes) { return yes ? Report::tr("Yes") : Report::tr("No"); };
        section.facts = {{Report::tr("Turned to the site"), said(session->turned)},
                         {Report::tr("Matched to the video"), said(session->gain.has_value())}};
        double squares = 0;
        std::vector<ReportBar> bars;
        for (const ProbeSighting& sighting : session->sightings) {
            const double missDeg = hdr::missDeg(sighting, session->placement);
            bars.push_back({QString::fromStdString(sighting.name), missDeg});
            squares += missDeg * missDeg;
        }
        if (!bars.empty()) {
            section.facts.emplace_back(Report::tr("Error (RMS)"),
                                       figuresText({std::sqrt(squares / bars.size())}, 2, "°"));
            section.figures.push_back({Report::tr("The miss of each fixpoint in the probe"), barPlot(bars, "°")});
        }
    }
    if (environment.file.empty()) {
        return;
    }
    Warnings warnings;
    const RgbImage probe = readProbe(environment.file, warnings);
    section.facts.insert(section.facts.end(),
                         {{Report::tr("File"), toQString(environment.file.filename())},
                          {Report::tr("Picture"), QString("%1 × %2 px").arg(probe.width).arg(probe.height)},
                          {Report::tr("Position"), placeText(environment.position)}});
    for (const Problem& warning : warnings) {
        section.verdict += warning.cause + ' ' + warning.remedy + '\n';
    }
    for (const int stops : {0, 5}) {
        const Frame shown = shownRadiance(probe, std::ldexp(viewingGain(probe), -stops));
        section.figures.push_back(
            {stops == 0 ? Report::tr("The probe") : Report::tr("The probe, %1 stops darker").arg(stops),
             toImage(shown).scaledToWidth(1200, Qt::SmoothTransformation).convertToFormat(QImage::Format_RGB32)});
    }
}

void describeDaylight(const Project& project, Section& section, const Progress& /*progress*/) {
    QStringList verdicts{judgePlaceAndTimes(project).text()};
    if (project.place) {
        section.date = project.environment.time;
        section.facts = {{Report::tr("Latitude and longitude"),
                          figuresText({project.place->latitudeDeg, project.place->longitudeDeg}, 4, "°")},
                         {Report::tr("North"), figuresText({project.place->northDeg}, 2, "°")}};
        for (const std::optional<Verdict>& verdict : {northVerdict(project), skyCameraVerdict(project)}) {
            verdicts << (verdict ? verdict->text() : QString());
        }
    }
    verdicts.removeAll({});
    section.verdict = verdicts.join('\n');
    const std::optional<SkyCamera> camera = daylightSetupOf(project).skyCamera;
    if (project.place && camera && camera->view && !camera->sightings.empty()) {
        std::vector<ReportBar> bars;
        bars.reserve(camera->sightings.size());
        for (const SunSighting& sighting : camera->sightings) {
            bars.push_back({QString::fromStdString(sighting.time).mid(11, 5),
                            sightingErrorDeg(*camera->view, sighting, *project.place)});
        }
        section.figures = {{Report::tr("The sky camera's miss of the sun at each sighting"), barPlot(bars, "°")}};
    }
}

ProjectStep::Calibration standingOf(const ProjectStep& step) {
    return {step.title, step.summary, step.state};
}

} // namespace

std::vector<Section> Report::sectionsOf(const Project& project, const Progress& progress) {
    if (isShowcase(project)) {
        return showcaseSections(project, progress);
    }
    std::vector<Section> sections;
    const auto add = [&](const ProjectStep::Calibration& standing, auto describe) {
        progress.report(standing.title, sections.size() / 5.0);
        sections.push_back(describedSection(
            standing, [&](Section& section) { describe(project, section, Progress{{}, progress.stop}); }));
    };
    add(ProjectStep::lensCalibration(project), describeLens);
    add(ProjectStep::rigCalibration(project), describeRig);
    ProjectStep::Calibration probe = ProjectStep::probeCalibration(project);
    probe.title = ProjectStep::tr("Light probe");
    add(probe, describeProbe);
    if (project.lighting == Lighting::Outdoor) {
        add(standingOf(daylightStep(project)), describeDaylight);
    }
    if (project.settings.shadows == ShadowMethod::Planes) {
        sections.push_back({standingOf(*planeStep(project))});
    }
    return sections;
}

} // namespace penumbra
