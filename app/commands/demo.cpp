#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "app/workstation.h"
#include "capture/demo/demos.h"
#include "projects/project_files.h"
#include "render/session/render_to_file.h"

namespace penumbra {

void runDemo(const QStringList& words) {
    const std::vector<Demo> all = demos();
    QStringList keys;
    for (const Demo& demo : all) {
        keys << demo.key;
    }
    CommandLine line("demo", QString("demo [%1] [-o FILE]").arg(keys.join('|')),
                     CommandText::tr("Opens a demo in the workstation. With -o, or with no display, it renders the\n"
                                     "demo to a file instead, by default %1.")
                         .arg(toQString(all.front().folder / "demo.png")),
                     "penumbra demo -o demo.mp4");
    line.addOption({"o", "output"}, "FILE", CommandText::tr("A .png or .exr picture, or an .mp4 or .mkv video."));
    if (!line.parse(words, 1)) {
        return;
    }
    const auto index = static_cast<int>(keys.indexOf(line.arguments().value(0, keys.front())));
    if (index < 0) {
        throw line.misuse(
            CommandText::tr("There is no demo '%1', only %2.").arg(line.arguments().constFirst(), keys.join(", ")));
    }
    if (windowed() && !line.has("output")) {
        runDemoWindow(index);
        return;
    }
    const Path output = line.has("output") ? toPath(line.text("output")) : all[index].folder / "demo.png";
    checkOutput({}, output);
    Console console;
    const Path scene = all[index].scene(console.progress());
    renderToFile(openProject(scene, console.warnings()).project, {.output = output}, console.warnings(),
                 console.progress());
    console.flush();
    const QString report = line.has("output") ? CommandText::tr("The demo was rendered to %1")
                                              : CommandText::tr("There is no display, so the demo was rendered to %1");
    printResult(report.arg(toQString(output)) + '\n' + CommandText::tr("Its scene file is %1").arg(toQString(scene)));
}

} // namespace penumbra
