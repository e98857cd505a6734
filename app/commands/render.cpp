#include "app/commands/commands.h"
#include "app/console.h"
#include "app/cue_option.h"
#include "app/scene_options.h"
#include "render/session/render_to_file.h"

namespace penumbra {
namespace {

std::optional<FrameRange> chosenFrames(const CommandLine& line) {
    if (!line.has("frames") && !line.has("every")) {
        return std::nullopt;
    }
    std::optional<FrameRange> range = line.has("frames") ? FrameRange::parse(line.text("frames")) : FrameRange();
    if (!range) {
        throw line.misuse(
            CommandText::tr("--frames takes a range such as 100-199, 100- or 7, not '%1'.").arg(line.text("frames")));
    }
    range->step = line.integer("every", 1, FrameRange::mostFrames).value_or(1);
    return range;
}

} // namespace

void runRender(const QStringList& words) {
    CommandLine line("render", "render SCENE -o OUT [options]",
                     CommandText::tr("Puts the scene's virtual objects into its video. OUT is a .png or .exr for one "
                                     "picture,\nan .mp4 or .mkv for a video, or a folder for an image sequence.\nWith "
                                     "#### in its name, a .png or .exr stands for a numbered picture of each frame."),
                     "penumbra render scene.json -o out.png --lights 128 --shadow-lights 32 --time 1.5");
    line.addOption({"o", "output"}, "OUT", CommandText::tr("Where the result goes."));
    line.addOption({"seconds"}, "SECONDS",
                   CommandText::tr("The length of the whole run (default: all the footage, or %1 for a still).")
                       .arg(RenderOptions::defaultSeconds));
    addCueOption(line);
    line.addOption({"frames"}, "FIRST-LAST", CommandText::tr("Only these frames, counted from 0: 100-199, 100- or 7."));
    line.addOption({"every"}, "N", CommandText::tr("Only every Nth frame, starting with the first."));
    line.addFlag("layers",
                 CommandText::tr("Write virtual colour, alpha, shadow ratio, plate and depth into the .exr."));
    addSceneOptions(line);
    if (!line.parse(words, 1)) {
        return;
    }
    line.require("output");
    RenderOptions options{.output = toPath(line.text("output")),
                          .startSeconds = chosenTime(line),
                          .seconds = line.number("seconds", 0.001, longestSeconds),
                          .view = chosenView(line),
                          .frames = chosenFrames(line),
                          .layers = line.has("layers")};
    Console console;
    const Project project = openSceneWithOptions(line, console.warnings());
    options.objects = objectsOfChosenCue(line, project);
    const OutputKind kind = checkOptions(project, options);
    if (options.seconds && kind != OutputKind::Video && kind != OutputKind::Numbered) {
        throw line.misuse(CommandText::tr("--seconds needs an .mp4 or .mkv output, or numbered pictures."));
    }
    renderToFile(project, options, console.warnings(), console.progress());
}

} // namespace penumbra
