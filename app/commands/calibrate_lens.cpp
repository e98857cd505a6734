#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/lens/board.h"
#include "calibration/lens/board_print.h"
#include "calibration/lens/lens_file.h"
#include "calibration/lens/lens_verdict.h"
#include "calibration/lens/view_files.h"
#include "calibration/lens/view_screening.h"
#include "core/io/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <limits>

namespace penumbra {
namespace {

QString lensJson(const LensSession& session, const LensCalibration& calibration) {
    QJsonArray views;
    for (std::size_t i = 0; i < session.views.size(); ++i) {
        const ViewFit& fit = calibration.views[i];
        views.append(QJsonObject{{"name", QString::fromStdString(session.views[i].name)},
                                 {"used", fit.used()},
                                 {"reason", fit.leftOutBecause},
                                 {"rms_px", fit.errorPx},
                                 {"blur_px", session.views[i].blurPx}});
    }
    const Lens& lens = calibration.lens;
    QJsonArray distortion;
    std::ranges::copy(lens.distortion, std::back_inserter(distortion));
    const QJsonObject figures{{"model", lens.model == LensModel::Fisheye ? "fisheye" : "pinhole"},
                              {"size", QJsonArray{lens.width, lens.height}},
                              {"fx", lens.fx},
                              {"fy", lens.fy},
                              {"cx", lens.cx},
                              {"cy", lens.cy},
                              {"distortion", distortion},
                              {"rms_px", calibration.errorPx},
                              {"focal_uncertainty_px", std::sqrt(calibration.covariance(0, 0))},
                              {"typical_uncertainty_px", calibration.uncertainty.typicalPx},
                              {"outer_uncertainty_px", calibration.uncertainty.outerPx},
                              {"coverage", calibration.coverage},
                              {"grade", gradeKeyword(calibration.verdict.grade)},
                              {"verdict", calibration.verdict.text()},
                              {"views", views}};
    return QJsonDocument(figures).toJson(QJsonDocument::Compact);
}

/// Comes before the solver, so that the views are named even if too few are left.
void warnOfScreenedViews(const LensSession& session, const QStringList& faults, Warnings& warnings) {
    const QSize size = commonSize(session.views);
    for (qsizetype i = 0; i < faults.size(); ++i) {
        const BoardView& view = session.views[i];
        if (!faults[i].isEmpty()) {
            warnings.push_back({view.name, faults[i], CommandText::tr("It was skipped.")});
        } else if (QSize(view.width, view.height) != size) {
            warnings.push_back({view.name, CommandText::tr("Its size differs from the others' by a pixel."),
                                CommandText::tr("It is taken as it is.")});
        }
    }
}

void solveLensFromFiles(const CommandLine& line, const Board& board) {
    LensSession session{board, static_cast<LensModel>(line.choice("model", {"pinhole", "fisheye"}).value_or(0))};
    const auto format = static_cast<LensFileFormat>(line.choice("format", {"opencv", "ros"}).value_or(0));
    line.require("output");
    const Path output = toPath(line.text("output"));
    std::vector<Path> files;
    std::ranges::transform(line.arguments(), std::back_inserter(files), toPath);
    if (files.empty()) {
        throw line.misuse(CommandText::tr("No pictures or video are named."));
    }
    // After "-o *.jpg" the shell has made the first photograph the output.
    if (!QStringList{".yml", ".yaml", ".xml", ".json", ".txt", ""}.contains(
            QString::fromStdString(extensionOf(output)))) {
        throw InputError(output, CommandText::tr("This is no name for a lens file."),
                         CommandText::tr("End it with .yml."));
    }

    Console console;
    session.views = viewsInFiles(files, {board}, console.warnings(), console.progress());
    const QStringList faults = screenViews(session);
    warnOfScreenedViews(session, faults, console.warnings());
    const LensCalibration calibration = calibrateLens(session, console.progress());
    for (qsizetype i = 0; i < faults.size(); ++i) {
        if (faults[i].isEmpty() && !calibration.views[i].used()) {
            console.warnings().push_back(
                {session.views[i].name, calibration.views[i].leftOutBecause, CommandText::tr("It was skipped.")});
        }
    }
    const Verdict& verdict = calibration.verdict;
    if (verdict.grade != Verdict::Grade::Good) {
        console.warnings().push_back({{}, verdict.summary, verdict.advice.join(' ')});
    }
    writeLensFile(output, calibration.lens, calibration.errorPx, format);
    console.flush();
    if (line.has("json")) {
        printResult(lensJson(session, calibration));
        return;
    }
    for (const auto& [name, value] : lensFigures(calibration)) {
        printResult(QString("%1 %2").arg(name, -16).arg(value));
    }
    printResult(verdict.summary);
    printResult(CommandText::tr("Saved in %1").arg(toQString(output)));
}

} // namespace

void runCalibrateLens(const QStringList& words) {
    CommandLine line(
        "calibrate-lens", "calibrate-lens IMAGE... --board BOARD [options] -o lens.yml",
        CommandText::tr("Finds a camera's lens from photographs of a board, folders of them, or a video, and says\n"
                        "how far the result can be trusted. BOARD is one of these, with lengths in metres:\n"
                        "  chessboard:9x6:0.025                 inner corners, and a square's side\n"
                        "  charuco:5x7:0.04:0.02:DICT_6X6_250   squares, a square's side, a marker's, the dictionary\n"
                        "  circles:7x5:0.03                     circles, and their spacing\n"
                        "  acircles:4x11:0.02                   staggered circles, and the spacing of the rows"),
        "penumbra calibrate-lens photos/*.jpg --board chessboard:9x6:0.025 -o lens.yml");
    line.addOption({"board"}, "BOARD", CommandText::tr("The board."));
    line.addOption({"model"}, "MODEL", CommandText::tr("pinhole (default) or fisheye."));
    line.addOption({"o", "output"}, "FILE", CommandText::tr("The lens file: .yml, or OpenCV's .xml or .json."));
    line.addOption({"format"}, "FORMAT", CommandText::tr("opencv (default) or ros."));
    line.addFlag("json", CommandText::tr("Print the figures as JSON."));
    line.addOption({"print"}, "FILE", CommandText::tr("Write the board as a PDF at true size. Needs no pictures."));
    line.addOption({"paper"}, "PAPER",
                   CommandText::tr("A4 to A0, Letter or Tabloid (default: the smallest A that fits)."));
    if (!line.parse(words, std::numeric_limits<int>::max())) {
        return;
    }
    line.require("board");
    const Board board = parseBoard(line.text("board"));
    if (line.has("print")) {
        line.require("print");
        const QString paper = writeBoardPdf(toPath(line.text("print")), board,
                                            paperNames().value(line.choice("paper", paperNames()).value_or(-1)));
        (line.has("json") ? printMessage : printResult)(
            CommandText::tr("Saved in %1. Print it at 100% on %2 paper.").arg(line.text("print"), paper));
    }
    if (!line.has("print") || !line.arguments().isEmpty() || line.has("output")) {
        solveLensFromFiles(line, board);
    }
}

} // namespace penumbra
