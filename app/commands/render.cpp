#include "app/commands/commands.h"
#include "app/console.h"
#include "app/cue_option.h"
#include "app/scene_options.h"
#include "render/session/render_to_file.h"

namespace penumbra {

void runRender(const QStringList& words) {
    CommandLine line("render", "render SCENE -o OUT [options]",
                     CommandText::tr("Puts the scene's virtual objects into its video. OUT is a .png or .exr for one "
                                     "picture,\nan .mp4 or .mkv for a video, or a folder for an image sequence."),
                     "penumbra render scene.json -o out.png --lights 128 --shadow-lights 32 --time 1.5");
    line.addOption({"o", "output"}, "OUT", CommandText::tr("Where the result goes."));
    line.addOption({"seconds"}, "SECONDS",
                   CommandText::tr("The length of a video (default: all the footage, or %1 for a still).")
                       .arg(RenderOptions::defaultSeconds));
    addCueOption(line);
    addSceneOptions(line);
    if (!line.parse(words, 1)) {
        return;
    }
    line.require("output");
    RenderOptions options{.output = toPath(line.text("output")),
                          .startSeconds = chosenTime(line),
                          .seconds = line.number("seconds", 0.001, longestSeconds),
                          .view = chosenView(line)};
    Console console;
    const Project project = openSceneWithOptions(line, console.warnings());
    options.objects = objectsOfChosenCue(line, project);
    if (options.seconds && checkOutput(project, options.output) != OutputKind::Video) {
        throw line.misuse(CommandText::tr("--seconds needs an .mp4 or .mkv output."));
    }
    renderToFile(project, options, console.warnings(), console.progress());
}

} // namespace penumbra
