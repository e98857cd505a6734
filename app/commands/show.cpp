#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "app/show/heartbeat.h"
#include "app/show/supervisor.h"
#include "app/workstation.h"
#include "projects/show/cues.h"

namespace penumbra {
namespace {

/// [ADDRESS:]PORT, with an IPv6 address in brackets.
std::optional<OscSetup> chosenOsc(const CommandLine& line, const Project& project) {
    if (!line.has("osc")) {
        return std::nullopt;
    }
    const QString text = line.text("osc");
    OscSetup osc{.replyPort = showPlanOf(project).osc.value_or(OscSetup()).replyPort};
    if (text.contains(':')) {
        osc.address = text.section(':', 0, -2).remove('[').remove(']').toStdString();
    }
    bool isPort = false;
    osc.port = text.section(':', -1).toUShort(&isPort);
    if (!isPort || !isIpAddress(osc.address)) {
        throw line.misuse(
            CommandText::tr("--osc takes a port, or an IP address and a port such as 127.0.0.1:9000, not '%1'.")
                .arg(text));
    }
    return osc;
}

ShowLaunch chosenLaunch(const CommandLine& line, const Project& project) {
    ShowLaunch launch{.screen = line.text("screen"),
                      .console = line.has("console"),
                      .osc = chosenOsc(line, project),
                      .log = line.has("log") ? toPath(line.text("log")) : ShowLog::defaultFile(),
                      .folder = toPath(line.text("output")),
                      .supervised = qEnvironmentVariableIsSet(Heartbeat::variable)};
    if (const std::optional<Heartbeat> last = Heartbeat::parse(qgetenv(Heartbeat::variable))) {
        launch.start = last->place;
        launch.resumed = true;
        return launch;
    }
    if (line.has("cue")) {
        launch.start.cue = requireCue(showPlanOf(project), line.text("cue"), line.scene());
    }
    if (line.has("loop")) {
        launch.start.loops = true;
    }
    return launch;
}

} // namespace

void runShow(const QStringList& words) {
    Supervision supervision{QCoreApplication::applicationFilePath(), QStringList{"show"} + words};
    CommandLine line(
        "show", "show PROJECT or SCENE [options]",
        CommandText::tr("Plays the picture alone on the full screen. Page Down and Page Up step the cues, B blacks\n"
                        "out, Space pauses, C opens the console, Esc leaves for the workstation, and Ctrl+Q quits."),
        "penumbra show gallery --screen 2 --loop --supervise");
    line.addOption({"cue"}, "CUE", CommandText::tr("Start at the cue with this name or number."));
    line.addFlag("loop", CommandText::tr("Step through the cues unattended."));
    line.addOption({"screen"}, "SCREEN", CommandText::tr("The audience's screen, by name or by number from 1."));
    line.addFlag("console", CommandText::tr("Open the presenter's console with one screen too."));
    line.addOption({"osc"}, "[IP:]PORT", CommandText::tr("Take OSC on this UDP port, by default on 127.0.0.1."));
    line.addOption({"o", "output"}, "FOLDER", CommandText::tr("Where screenshots and recordings go."));
    line.addOption({"log"}, "FILE", CommandText::tr("The log (default %1).").arg(toQString(ShowLog::defaultFile())));
    line.addFlag("supervise", CommandText::tr("Start the show again at its cue if it crashes or hangs."));
    line.addOption(
        {"patience"}, "SECONDS",
        CommandText::tr("How long a supervised show may hang (default %1).").arg(supervision.patienceSeconds));
    addDeviceConsent(line);
    if (!line.parse(words, 1)) {
        return;
    }
    applyDeviceConsent(line);
    supervision.patienceSeconds = line.number("patience", 2, 3600).value_or(supervision.patienceSeconds);
    Warnings warnings;
    const OpenedProject opened = openProject(line.scene(), warnings);
    const ShowLaunch launch = chosenLaunch(line, opened.project);
    if (!line.has("supervise")) {
        runShowWindow(opened, line.scene(), warnings, launch);
        return;
    }
    supervision.arguments.removeAll("--supervise");
    Console console;
    ShowLog log;
    log.setFile(launch.log);
    QObject::connect(&log, &ShowLog::written, printMessage);
    supervise(supervision, log, console.progress());
}

} // namespace penumbra
