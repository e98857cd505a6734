#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/lens/board.h"
#include "calibration/lens/lens_file.h"
#include "calibration/projector/geometry/gray_decoding.h"
#include "calibration/projector/geometry/pair_calibration.h"
#include "calibration/projector/geometry/resection.h"
#include "calibration/rig/rig_tables.h"
#include "core/io/files.h"
#include "projects/project_files.h"
#include "projects/real_site.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {
namespace {

struct ProjectorFindings {
    std::optional<Camera> camera;
    std::optional<Camera> projector;
    double errorPx = 0;
    std::vector<std::pair<QString, double>> residualsPx; ///< of each fiducial or pose
    Verdict verdict;
};

ProjectorFindings findingsFromBoard(const CommandLine& line, const QSize& size, Console& console) {
    const Board board = parseBoard(line.text("board"));
    std::vector<BoardPair> poses;
    for (const QString& folder : line.arguments()) {
        const DecodedView view = decodeGrayFolder(size, toPath(folder), console.warnings(), console.progress());
        try {
            poses.push_back(boardPairIn(view, board));
        } catch (const InputError& error) {
            console.warnings().push_back({view.source, error.problem().cause, CommandText::tr("It was skipped.")});
        }
    }
    const PairCalibration pair = calibratePair(poses, board, console.progress());
    ProjectorFindings found{pair.camera, pair.projector, pair.errorPx, {}, pair.verdict};
    for (std::size_t i = 0; i < poses.size(); ++i) {
        if (pair.poseErrorsPx[i] > 0) {
            found.residualsPx.emplace_back(QString::fromStdString(poses[i].camera.name), pair.poseErrorsPx[i]);
        }
    }
    return found;
}

std::vector<FiducialMark> marksInTable(const Path& table, const QSize& size, Warnings& warnings) {
    std::vector<FiducialMark> marks;
    for (const RigObservation& row : readRigTable(table, RigTable::FixedClicks, warnings)) {
        if (row.pixel.minCoeff() < -1 || row.pixel.x() > size.width() || row.pixel.y() > size.height()) {
            throw InputError(table, CommandText::tr("%1 is marked outside the picture.").arg(row.point.name.c_str()),
                             CommandText::tr("Check its u and v, and the picture's size."));
        }
        marks.push_back({row.point, row.pixel});
    }
    return marks;
}

ProjectorFindings findingsFromMarks(const CommandLine& line, const QSize& size, const OpenedProject& scene,
                                    Console& console) {
    std::optional<Lens> lens;
    if (line.has("lens")) {
        lens = readLensFile(toPath(line.text("lens")), console.warnings(), {.size = size});
        if (sizeOf(*lens) != size) {
            throw InputError(toPath(line.text("lens")), CommandText::tr("This lens is for pictures of another size."),
                             CommandText::tr("Check --size."));
        }
    }
    const Path source = toPath(line.has("marks") ? line.text("marks") : line.arguments().front());
    std::vector<FiducialMark> marks;
    if (line.has("marks")) {
        marks = marksInTable(source, size, console.warnings());
    } else {
        const Model site = readRealSite(scene.project.realModels, console.warnings(), console.progress());
        if (!scene.hasCamera || site.meshes.empty()) {
            throw InputError(
                toPath(line.text("scene")), CommandText::tr("It lacks \"camera\" or \"real\"."),
                CommandText::tr("Give it the real parts, and calibrate the camera with --marks --camera."));
        }
        marks = decodedMarks(decodeGrayFolder(size, source, console.warnings(), console.progress()), SiteSurfaces(site),
                             scene.project.camera);
    }
    const DeviceFit fit = resect(marks, size, lens, source);
    ProjectorFindings found{.errorPx = fit.errorPx, .verdict = fit.verdict};
    (line.has("camera") ? found.camera : found.projector) = fit.camera;
    for (std::size_t i = 0; line.has("marks") && i < marks.size(); ++i) {
        found.residualsPx.emplace_back(QString::fromStdString(marks[i].point.name), fit.residualsPx[i].norm());
    }
    return found;
}

void printProjectorFindings(const ProjectorFindings& found, bool asJson) {
    QJsonArray residuals;
    QStringList lines;
    for (const auto& [name, errorPx] : found.residualsPx) {
        residuals.append(QJsonObject{{"name", name}, {"px", errorPx}});
        lines << CommandText::tr("%1: %2 px").arg(name, QString::number(errorPx, 'f', 2));
    }
    QJsonObject figures{{"rms_px", found.errorPx},
                        {"residuals", residuals},
                        {"grade", gradeKeyword(found.verdict.grade)},
                        {"verdict", found.verdict.text()}};
    for (const auto& [key, title, device] : {std::tuple("camera", CommandText::tr("Camera"), found.camera),
                                             {"projector", CommandText::tr("Projector"), found.projector}}) {
        if (device) {
            const Lens& lens = device->lens;
            figures[key] = QJsonObject{{"fx", lens.fx}, {"fy", lens.fy}, {"cx", lens.cx}, {"cy", lens.cy}};
            lines << '\n' + title << describeDevice(*device);
        }
    }
    lines << '\n' + found.verdict.text();
    printResult(asJson ? QString(QJsonDocument(figures).toJson(QJsonDocument::Compact)) : lines.join('\n').trimmed());
}

void requireOneProjectorMethod(const CommandLine& line) {
    const auto folders = line.arguments().size();
    const bool marks = line.has("marks") && !line.has("board") && folders == 0;
    const bool codes = !line.has("marks") && !line.has("camera");
    const bool board = codes && line.has("board") && !line.has("scene") && !line.has("lens") && folders > 0;
    const bool onParts = codes && !line.has("board") && line.has("scene") && folders == 1;
    if (!marks && !board && !onParts) {
        throw line.misuse(CommandText::tr("Give --marks, or folders with --board, or one folder with --scene."));
    }
}

} // namespace

void runCalibrateProjector(const QStringList& words) {
    CommandLine line(
        "calibrate-projector", "calibrate-projector [FOLDER...] --size WxH [options] -o scene.json",
        CommandText::tr(
            "Finds a projector's lens and pose, and says how far they can be trusted. There are three ways:\n"
            "  --marks TABLE          from marked fiducials\n"
            "  FOLDER --scene SCENE   from Gray codes on the real parts, seen by the scene's camera\n"
            "  FOLDER... --board B    from Gray codes on a board in several poses; finds the camera too\n"
            "A folder holds a photograph of each picture that 'penumbra patterns' writes."),
        "penumbra calibrate-projector pose-* --size 1024x768 --board chessboard:9x7:0.03 -o pair.json");
    line.addOption({"size"}, "WxH", CommandText::tr("The projector's picture; with --camera, the camera's."));
    line.addOption({"marks"}, "TABLE", CommandText::tr("Fiducials and their pixels: name,x,y,z,u,v."));
    line.addFlag("camera", CommandText::tr("The marks are in the camera's picture."));
    line.addOption({"board"}, "BOARD", CommandText::tr("The board, as for calibrate-lens."));
    line.addOption({"scene"}, "SCENE", CommandText::tr("The scene that the result is added to."));
    line.addOption({"projector"}, "K", CommandText::tr("Which of its projectors, from 0 (default), or the next."));
    line.addOption({"lens"}, "FILE", CommandText::tr("The lens, if it is known. Only the pose is then found."));
    line.addOption({"o", "output"}, "FILE", CommandText::tr("The scene file to write."));
    line.addFlag("json", CommandText::tr("Print the figures as JSON."));
    if (!line.parse(words, std::numeric_limits<int>::max())) {
        return;
    }
    requireOneProjectorMethod(line);
    const QSize size = line.size("size");
    line.require("output");
    const Path output = toPath(line.text("output"));
    if (extensionOf(output) != ".json") {
        throw InputError(output, CommandText::tr("This is no name for a scene file."),
                         CommandText::tr("End it with .json."));
    }
    Console console;
    OpenedProject scene = line.has("scene") ? openProject(toPath(line.text("scene")), console.warnings())
                                            : OpenedProject{.hasCamera = false};
    Project& project = scene.project;
    const auto number = static_cast<std::size_t>(
        line.integer("projector", 0, static_cast<int>(showcaseOf(project).projectors.size())).value_or(0));
    const ProjectorFindings found =
        line.has("board") ? findingsFromBoard(line, size, console) : findingsFromMarks(line, size, scene, console);
    project.camera = found.camera.value_or(project.camera);
    if (found.projector) {
        std::vector<Projector>& projectors = project.showcase.edit().projectors;
        projectors.resize(std::max(projectors.size(), number + 1));
        projectors[number].camera = *found.projector;
    }
    if (found.verdict.grade != Verdict::Grade::Good) {
        console.warnings().push_back({{}, found.verdict.summary, found.verdict.advice.join(' ')});
    }
    validate(project, output, console.warnings());
    // A default camera, once written, would pass for a calibrated one.
    exportScene(project, output, scene.hasCamera || found.camera.has_value());
    console.flush();
    printProjectorFindings(found, line.has("json"));
}

} // namespace penumbra
