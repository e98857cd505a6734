#include "calibration/projector/patterns.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "core/io/files.h"
#include "core/io/picture_file.h"

namespace penumbra {

void runPatterns(const QStringList& words) {
    CommandLine line(
        "patterns", "patterns --size WxH [--pieces N] -o FOLDER",
        CommandText::tr("Writes the pictures that a projector shows while it is measured: its Gray codes,\n"
                        "then white and black. Show them pixel for pixel."),
        "penumbra patterns --size 1920x1080 -o patterns");
    line.addOption({"size"}, "WxH", CommandText::tr("The projector's picture."));
    line.addOption({"pieces"}, "N", CommandText::tr("Instead: N by N pieces of white, for a capture piece by piece."));
    line.addOption({"o", "output"}, "FOLDER", CommandText::tr("Where the pictures go."));
    if (!line.parse(words, 0)) {
        return;
    }
    const QSize size = line.size("size");
    requireSaneSize({}, size.width(), size.height());
    const Pieces pieces{size, line.integer("pieces", 1, 8).value_or(1)};
    line.require("output");
    const bool codes = !line.has("pieces");
    const int count = codes ? grayPatternCount(size) : pieces.count();
    Console console;
    for (int i = 0; i < count; ++i) {
        console.progress().report(CommandText::tr("Writing patterns"), 1.0 * i / count);
        const QString name = QString(codes ? "code-%1.png" : "piece-%1.png").arg(i, 2, 10, QChar('0'));
        writePicture(toPath(line.text("output")) / toPath(name),
                     frameOfPattern(codes ? grayPattern(size, i) : patchPattern(size, pieces.lit(i), 255)));
    }
    console.flush();
    printResult(CommandText::tr("Saved in %1").arg(line.text("output")));
}

} // namespace penumbra
