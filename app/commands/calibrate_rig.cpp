#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "calibration/lens/lens_file.h"
#include "calibration/rig/rig_file.h"
#include "calibration/rig/rig_tables.h"
#include "calibration/rig/rig_verdict.h"
#include "capture/devices/live_rig.h"
#include "capture/panning.h"
#include "projects/project_files.h"

namespace penumbra {
namespace {

Lens lensOfRig(const CommandLine& line, Warnings& warnings) {
    if (line.has("lens") == line.has("size")) {
        throw line.misuse(CommandText::tr("Give either --lens or, if there is no lens file, --size."));
    }
    if (line.has("lens")) {
        if (line.has("focal")) {
            throw line.misuse(CommandText::tr("--focal goes with --size, not with --lens."));
        }
        LensFileHints hints;
        if (const std::optional<int> model = line.choice("model", {"pinhole", "fisheye"})) {
            hints.modelOfFourCoefficients = static_cast<LensModel>(*model);
        }
        line.require("lens");
        return readLensFile(toPath(line.text("lens")), warnings, hints);
    }
    if (line.choice("model", {"pinhole", "fisheye"}) == 1) {
        throw line.misuse(CommandText::tr("--model fisheye needs --lens."));
    }
    const QSize size = line.size("size");
    Lens lens = guessedLens(size.width(), size.height());
    lens.fx = lens.fy = line.number("focal", lens.width / 10.0, lens.width * 100.0).value_or(lens.fx);
    return lens;
}

void printVideoDelay(const CommandLine& line) {
    for (const char* other : {"lens", "model", "sightings", "clicks", "fixed", "size", "focal", "output"}) {
        if (line.has(other)) {
            throw line.misuse(CommandText::tr("--delay does not go with --%1.").arg(other));
        }
    }
    line.require("delay");
    const Path scene = toPath(line.text("delay"));
    Console console;
    const Project project = openProject(scene, console.warnings()).project;
    if (!project.video.device || !project.tracker) {
        throw InputError(scene, CommandText::tr("The project has no connected camera, or no tracker."),
                         CommandText::tr("The delay is that between the two, so give it both."));
    }
    const std::shared_ptr<LiveRig> rig = LiveRig::connect(project, console.warnings(), console.progress());
    const VideoDelay delay = measureVideoDelay(*rig, project.camera, console.progress());
    console.flush();
    printResult(delay.verdict.text());
}

} // namespace

void runCalibrateRig(const QStringList& words) {
    CommandLine line(
        "calibrate-rig", "calibrate-rig --lens FILE --sightings FILE --clicks FILE -o FILE [options]",
        CommandText::tr("Finds where a pan-tilt head stands, its encoders' zeros and the camera's place on "
                        "it,\nor the pose of a fixed camera, and says how far the result can be trusted."),
        "penumbra calibrate-rig --lens lens.yml --sightings sightings.csv --clicks clicks.csv -o rig.json");
    line.addOption({"lens"}, "FILE", CommandText::tr("The lens's calibration, from calibrate-lens, OpenCV or ROS."));
    line.addOption({"model"}, "MODEL", CommandText::tr("pinhole or fisheye, for a lens file that does not say."));
    line.addOption({"sightings"}, "FILE", CommandText::tr("The cross hair on fixpoints: name,x,y,z,pan,tilt."));
    line.addOption({"clicks"}, "FILE", CommandText::tr("Fixpoints in frozen frames: name,x,y,z,pan,tilt,u,v."));
    line.addFlag("fixed", CommandText::tr("The camera is on no head. Takes clicks only: name,x,y,z,u,v."));
    line.addOption({"size"}, "WxH",
                   CommandText::tr("Instead of --lens: the picture's size. The focal length is found."));
    line.addOption({"focal"}, "PIXELS", CommandText::tr("With --size: the focal length, if it is known."));
    line.addOption({"o", "output"}, "FILE", CommandText::tr("Where the calibration goes, as JSON."));
    line.addOption({"delay"}, "PROJECT",
                   CommandText::tr("Instead of all this: pan the project's rig, and print the video's delay."));
    if (!line.parse(words, 0)) {
        return;
    }
    if (line.has("delay")) {
        printVideoDelay(line);
        return;
    }
    line.require("clicks");
    line.require("output");
    if (line.has("fixed") && line.has("sightings")) {
        throw line.misuse(CommandText::tr("A fixed camera has no sightings."));
    }
    Console console;
    RigSession session{.lens = lensOfRig(line, console.warnings()), .fixedCamera = line.has("fixed")};
    QStringList sources;
    for (const auto& [option, kind] : {std::pair("sightings", RigTable::Sightings),
                                       {"clicks", session.fixedCamera ? RigTable::FixedClicks : RigTable::Clicks}}) {
        if (line.has(option)) {
            line.require(option);
            importRigTable(toPath(line.text(option)), kind, session, console.warnings());
            sources << line.text(option);
        }
    }
    const RigOptions options{.findFocalLength = line.has("size") && !line.has("focal"),
                             .source = toPath(sources.join(", "))};
    const RigCalibration rig = calibrateRig(session, options, console.progress());
    writeRigFile(toPath(line.text("output")), rig);
    console.flush();
    for (const auto& [name, value] : describeRig(rig)) {
        printResult(name.leftJustified(25) + ' ' + value);
    }
    printResult('\n' + rig.verdict.text());
}

} // namespace penumbra
