#include "app/workstation.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"

namespace penumbra {

void runWorkstation(const QStringList& words) {
    CommandLine line(
        {}, "[PROJECT or SCENE]\n       penumbra COMMAND [arguments]",
        CommandText::tr("Puts virtual objects into video of a real place, with its light and shadows.\n"
                        "Without a command it opens the workstation, and without any argument the demo.\n\n"
                        "Commands, each with its own --help:\n"
                        "  show            Play a project on the full screen.\n"
                        "  check           Try a show's devices, calibrations, assets and frame rate.\n"
                        "  render          Render a picture, a video or an image sequence.\n"
                        "  bench           Time the live pipeline.\n"
                        "  tune            Find the best settings that hold a frame rate.\n"
                        "  calibrate-lens  Find a lens from photographs or video of a board.\n"
                        "  calibrate-rig   Find a pan-tilt head from sightings and clicks of fixpoints.\n"
                        "  locate          Say where points appear in the video of a calibrated rig.\n"
                        "  sun             Say where the sun stands at a place and a time.\n"
                        "  calibrate-sky   Find an all-sky camera from the sun at known times.\n"
                        "  calibrate-projector\n"
                        "                  Find a projector from fiducials or Gray codes.\n"
                        "  patterns        Write the pictures that a projector is measured with.\n"
                        "  reflectance     Find the real parts' colours from a showcase's captures.\n"
                        "  showcase        Draw a showcase's projector pictures and overlays.\n"
                        "  merge           Merge an exposure bracket to radiance.\n"
                        "  fuse            Fuse fish-eye brackets to a light probe.\n"
                        "  simulate        Play a tracker, to rehearse without hardware.\n"
                        "  report          Write a hand-over report of the calibrations as a PDF.\n"
                        "  doctor          Check this computer's graphics, screens, codecs and ports.\n"
                        "  demo            Open the demo, or render it to a file."),
        "penumbra render scene.json -o out.png");
    line.addFlag("version", CommandText::tr("Print the version."));
    if (const QString first = words.value(0);
        !first.isEmpty() && !first.startsWith('-') && !first.contains('.') && !first.contains('/')) {
        if (std::error_code unreadable; !std::filesystem::exists(toPath(first), unreadable)) {
            throw line.misuse(CommandText::tr("'%1' is neither a command nor a project.").arg(first));
        }
    }
    if (!line.parse(words, 1)) {
        return;
    }
    if (line.has("version")) {
        printResult("Penumbra " + QCoreApplication::applicationVersion());
    } else if (line.hasScene()) {
        runWindow(line.scene());
    } else {
        runDemo({});
    }
}

} // namespace penumbra
