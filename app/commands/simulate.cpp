#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "capture/demo/gallery_demo.h"
#include "capture/devices/consent.h"
#include "capture/devices/device_clock.h"
#include "capture/simulated/played_tracker.h"
#include "capture/simulated/rehearsal.h"
#include "projects/project_files.h"

#include <QRegularExpression>
#include <poll.h>
#include <unistd.h>

#include <future>

namespace penumbra {
namespace {

void addSimulateOptions(CommandLine& line) {
    line.addOption({"protocol"}, "NAME", CommandText::tr("freed (default), visca or encoders."));
    line.addOption({"link"}, "NAME", CommandText::tr("udp (default), serial (a pseudo-terminal), tcp or sony_ip."));
    line.addOption({"port"}, "PORT", CommandText::tr("On 127.0.0.1. FreeD goes to 40000; VISCA takes a free one."));
    line.addOption({"o", "output"}, "FILE", CommandText::tr("Write a scene file that uses this tracker."));
    line.addFlag("calibrated", CommandText::tr("Give that scene the true lens, head and delay."));
    line.addOption({"pan"}, "DEGREES", CommandText::tr("How far the head swings either way (default 15)."));
    line.addOption({"tilt"}, "DEGREES", CommandText::tr("How far it nods (default 3)."));
    line.addOption({"period"}, "SECONDS", CommandText::tr("Of the swing (default 12)."));
    line.addOption({"rate"}, "PER_SECOND", CommandText::tr("Of FreeD packets or encoder lines (default 100)."));
    line.addOption({"camera-number"}, "N", CommandText::tr("FreeD's camera, or VISCA's address (default 1)."));
    line.addOption({"counts-per-turn"}, "N", CommandText::tr("Of VISCA and encoders (default 36000)."));
    line.addFlag("five-nibbles", CommandText::tr("Answer VISCA as a BRC-300 does."));
    line.addOption({"seconds"}, "SECONDS", CommandText::tr("Stop after so long, rather than at Ctrl-C."));
}

TrackerDevice trackerToPlay(const CommandLine& line) {
    TrackerDevice device;
    device.protocol =
        static_cast<TrackerDevice::Protocol>(line.choice("protocol", {"freed", "visca", "encoders"}).value_or(0));
    device.link =
        static_cast<TrackerDevice::Link>(line.choice("link", {"udp", "serial", "tcp", "sony_ip"}).value_or(0));
    const bool visca = device.protocol == TrackerDevice::Protocol::Visca;
    if (device.link == TrackerDevice::Link::SonyIp && !visca) {
        throw line.misuse(CommandText::tr("--link sony_ip needs --protocol visca."));
    }
    device.port = line.integer("port", device.listens() ? 1 : 0, 65535).value_or(device.listens() ? device.port : 0);
    device.cameraNumber = line.integer("camera-number", visca ? 1 : 0, visca ? 7 : 255);
    // Half a turn must fit into VISCA's nibbles.
    device.panCountsPerTurn = line.number("counts-per-turn", 4, visca ? 65535 : 1e9).value_or(36000);
    device.tiltCountsPerTurn = device.panCountsPerTurn;
    return device;
}

void writeRehearsalScene(const CommandLine& line, const TrackerDevice& device, Console& console) {
    const Path source = line.hasScene() ? line.scene() : galleryDemo().scene(console.progress());
    const Path output = toPath(line.text("output"));
    if (std::error_code absent; std::filesystem::equivalent(source, output, absent)) {
        throw line.misuse(CommandText::tr("The output would replace the scene that it is made from."));
    }
    Project project = openProject(source, console.warnings()).project;
    if (!project.video.device || !project.video.device->simulation) {
        startRehearsal(project);
    }
    project.video.device.edit().kind = CameraDevice::Kind::Simulated;
    project.video.device.edit().simulation->sendsFreeD = false;
    project.tracker = Record(device);
    if (line.has("calibrated")) {
        adoptSimulatedTruth(project);
    }
    exportScene(project, output);
    if (const std::optional<Connection> connection = Connection::of(device)) {
        connection->agree();
    }
}

void aimAsTyped(const QString& typed, SimulatedHead& head) {
    static const QRegularExpression form(
        R"(^([-+]?\d{1,5}(?:\.\d+)?)\s+([-+]?\d{1,2}(?:\.\d+)?)(?:\s+(\d+(?:\.\d+)?))?$)");
    if (const QRegularExpressionMatch match = form.match(typed); match.hasMatch()) {
        head.aim({{match.captured(1).toDouble(), match.captured(2).toDouble()}, match.captured(3).toDouble()});
    } else if (!typed.isEmpty()) {
        printMessage(CommandText::tr("Type a pan, a tilt and perhaps a speed, such as: 20 -5.5 30"));
    }
}

/// Until the time is up, the user interrupts or the tracker fails.
void steerFromTerminal(SimulatedHead& head, double untilSeconds, const std::future<void>& playing) {
    // A job in the background would be stopped for reading its terminal.
    const bool mayRead = isatty(STDIN_FILENO) == 0 || tcgetpgrp(STDIN_FILENO) == getpgrp();
    pollfd input{.fd = mayRead ? STDIN_FILENO : -1, .events = POLLIN};
    QByteArray typed;
    while (!Console::interrupted() && deviceSeconds() < untilSeconds &&
           playing.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        char letter = 0;
        if (poll(&input, 1, 50) <= 0) {
            continue;
        }
        if (read(STDIN_FILENO, &letter, 1) != 1) {
            input.fd = -1;
        } else if (letter == '\n') {
            aimAsTyped(QString::fromUtf8(std::exchange(typed, {})).trimmed(), head);
        } else if (typed.size() < 100) {
            typed += letter;
        }
    }
}

} // namespace

void runSimulate(const QStringList& words) {
    CommandLine line("simulate", "simulate [SCENE] [options]",
                     CommandText::tr("Plays a pan-tilt head in a real protocol, on 127.0.0.1 or a pseudo-terminal.\n"
                                     "It swings until VISCA turns it, or until you type a pan, a tilt and Enter.\n"
                                     "With -o it writes SCENE, or the demo, with a simulated camera on that head:\n"
                                     "open the file in a workstation while this runs."),
                     "penumbra simulate --protocol visca --link serial -o rehearsal.json");
    addSimulateOptions(line);
    if (!line.parse(words, 1)) {
        return;
    }
    if (line.hasScene() || line.has("calibrated")) {
        line.require("output");
    }
    const Sweep swing{line.number("pan", 0, 170).value_or(15), line.number("tilt", 0, 80).value_or(3),
                      line.number("period", 0.5, 1e4).value_or(12)};
    const double seconds = line.number("seconds", 0, 1e9).value_or(1e12);
    PlayedTracker tracker(trackerToPlay(line),
                          {line.number("rate", 2, 1000).value_or(100), line.has("five-nibbles") ? 5 : 4});
    const TrackerDevice& device = tracker.device();
    Console console;
    if (line.has("output")) {
        writeRehearsalScene(line, device, console);
    }
    console.flush();
    const QString address = QString::fromStdString(device.address);
    printResult(
        CommandText::tr("The tracker is on %1")
            .arg(device.link == TrackerDevice::Link::Serial ? address : address + ':' + QString::number(device.port)));

    SimulatedHead head(0, swing);
    std::packaged_task<void(std::stop_token)> play([&](const std::stop_token& stop) { tracker.run(head, stop); });
    std::future<void> playing = play.get_future();
    std::jthread thread(std::move(play));
    steerFromTerminal(head, deviceSeconds() + seconds, playing);
    thread.request_stop();
    playing.get();
}

} // namespace penumbra
