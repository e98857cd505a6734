#include "widgets/report/report.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"

namespace penumbra {

void runReport(const QStringList& words) {
    CommandLine line("report", "report PROJECT -o FILE.pdf [--title TEXT]",
                     CommandText::tr("Writes a hand-over report: each calibration with its date, error, plots and\n"
                                     "verdict, solved again from the observations that the project keeps."),
                     "penumbra report gallery -o gallery.pdf");
    line.addOption({"o", "output"}, "FILE", CommandText::tr("The PDF file to write."));
    line.addOption({"title"}, "TEXT", CommandText::tr("The installation's name (default: the project's)."));
    if (!line.parse(words, 1)) {
        return;
    }
    line.require("output");
    Console console;
    const OpenedProject opened = openProject(line.scene(), console.warnings());
    const QString name = toQString(opened.folder.empty() ? line.scene().filename() : opened.folder.filename());
    Report::write(opened.project, line.has("title") ? line.text("title") : name, toPath(line.text("output")),
                  console.progress());
}

} // namespace penumbra
