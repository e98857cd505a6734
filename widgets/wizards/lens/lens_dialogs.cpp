#include "widgets/wizards/lens/lens_dialogs.h"

#include "calibration/lens/board_print.h"
#include "calibration/lens/lens_file.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/window/task.h"

#include <QMessageBox>
#include <QPushButton>

namespace penumbra {

std::optional<LensModel> LensDialogs::askForModel(QWidget* parent, const Problem& problem) {
    QMessageBox question(QMessageBox::Question, tr("Import a Lens"), problem.cause + ' ' + tr("Which is it?"),
                         QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, parent);
    question.button(QMessageBox::Yes)->setText(tr("&Pinhole"));
    question.button(QMessageBox::No)->setText(tr("&Fish-eye"));
    question.setDefaultButton(QMessageBox::Cancel);
    const int answer = question.exec();
    if (answer != QMessageBox::Yes && answer != QMessageBox::No) {
        return std::nullopt;
    }
    return answer == QMessageBox::Yes ? LensModel::Pinhole : LensModel::Fisheye;
}

std::optional<ImportedLens> LensDialogs::importLens(QWidget* parent, const QSize& size) {
    const Path file = FileChooser::open(parent, tr("Import a Lens"),
                                        tr("OpenCV and ROS calibrations") + " (*.yml *.yaml *.xml *.json *.txt *.ini)");
    LensFileHints hints{.size = size};
    std::optional<ImportedLens> imported;
    std::optional<Problem> doubt;
    const auto read = [&](const Progress& /*progress*/) {
        try {
            Warnings warnings;
            const Lens lens = readLensFile(file, warnings, hints);
            imported = {lens, file, warnings};
        } catch (const UnknownLensModel& error) {
            doubt = error.problem();
        }
    };
    if (!file.empty() && Task::run(parent, tr("Import a Lens"), read) && doubt) {
        hints.modelOfFourCoefficients = askForModel(parent, *doubt);
        if (hints.modelOfFourCoefficients) {
            Task::run(parent, tr("Import a Lens"), read);
        }
    }
    return imported;
}

void LensDialogs::exportLens(QWidget* parent, const Lens& lens, double errorPx) {
    const std::pair choice = FileChooser::save(parent, tr("Export the Lens"),
                                               {tr("OpenCV YAML") + " (*.yml)", tr("ROS YAML") + " (*.yaml)",
                                                tr("OpenCV XML") + " (*.xml)", tr("OpenCV JSON") + " (*.json)"},
                                               "lens");
    if (!choice.first.empty()) {
        Task::run(parent, tr("Export the Lens"), [&](const Progress& /*progress*/) {
            writeLensFile(choice.first, lens, errorPx,
                          choice.second == 1 ? LensFileFormat::Ros : LensFileFormat::OpenCv);
        });
    }
}

QString LensDialogs::saveBoard(QWidget* parent, const Board& board, const QString& paper) {
    const Path file = FileChooser::save(parent, tr("Save the Board"), {tr("PDF") + " (*.pdf)"}, "board").first;
    QString used;
    if (file.empty() || !Task::run(parent, tr("Save the Board"),
                                   [&](const Progress& /*progress*/) { used = writeBoardPdf(file, board, paper); })) {
        return {};
    }
    return tr("Saved as %1. Print it at 100% on %2 paper, and glue it to something flat and stiff.")
        .arg(toQString(file.filename()), used);
}

} // namespace penumbra
