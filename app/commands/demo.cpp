#include "capture/demo/demo.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "app/workstation.h"
#include "projects/project_files.h"
#include "render/session/render_to_file.h"

namespace penumbra {

void runDemo(const QStringList& words) {
    const Path defaultOutput = demoFolder() / "demo.png";
    CommandLine line("demo", "demo [-o FILE]",
                     CommandText::tr("Opens the demo in the workstation. With -o, or with no display, it renders the\n"
                                     "demo to a file instead, by default %1.")
                         .arg(toQString(defaultOutput)),
                     "penumbra demo -o demo.mp4");
    line.addOption({"o", "output"}, "FILE", CommandText::tr("A .png or .exr picture, or an .mp4 or .mkv video."));
    if (!line.parse(words, 0)) {
        return;
    }
    if (windowed() && !line.has("output")) {
        runDemoWindow();
        return;
    }
    const Path output = line.has("output") ? toPath(line.text("output")) : defaultOutput;
    checkOutput({}, output);
    Console console;
    const Path scene = prepareDemo(demoFolder(), console.progress());
    renderToFile(openProject(scene, console.warnings()).project, {.output = output}, console.warnings(),
                 console.progress());
    console.flush();
    const QString report = line.has("output") ? CommandText::tr("The demo was rendered to %1")
                                              : CommandText::tr("There is no display, so the demo was rendered to %1");
    printResult(report.arg(toQString(output)) + '\n' + CommandText::tr("Its scene file is %1").arg(toQString(scene)));
}

} // namespace penumbra
