#include "app/program.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "app/display.h"

#include <array>
#include <span>
#include <string_view>

namespace penumbra {
namespace {

struct Command {
    std::string_view name;
    void (*run)(const QStringList& words);
    bool opensWindow;
};

constexpr Command workstationCommand{{}, runWorkstation, true};
constexpr std::array commands{Command{"show", runShow, true},
                              Command{"check", runCheck, false},
                              Command{"render", runRender, false},
                              Command{"bench", runBench, false},
                              Command{"tune", runTune, false},
                              Command{"demo", runDemo, true},
                              Command{"calibrate-lens", runCalibrateLens, false},
                              Command{"calibrate-rig", runCalibrateRig, false},
                              Command{"locate", runLocate, false},
                              Command{"sun", runSun, false},
                              Command{"calibrate-sky", runCalibrateSky, false},
                              Command{"calibrate-projector", runCalibrateProjector, false},
                              Command{"patterns", runPatterns, false},
                              Command{"reflectance", runReflectance, false},
                              Command{"showcase", runShowcase, false},
                              Command{"merge", runMerge, false},
                              Command{"fuse", runFuse, false},
                              Command{"report", runReport, false},
                              Command{"doctor", runDoctor, false},
                              Command{"simulate", runSimulate, false}};

Command commandNamed(std::string_view name) {
    const auto* found = std::ranges::find(commands, name, &Command::name);
    return found == commands.end() ? workstationCommand : *found;
}

/// Given an option, the workstation and the demo print or write a file instead of opening a window.
bool anyOption(std::span<char*> words) {
    return std::ranges::any_of(words, [](std::string_view word) { return word.starts_with('-') && word != "--"; });
}

/// A supervisor leaves the display to its show.
bool wantsWindow(const Command& command, std::span<char*> words) {
    if (command.name != "show") {
        return command.opensWindow && !anyOption(words);
    }
    return std::ranges::none_of(
        words, [](std::string_view word) { return word == "-h" || word == "--help" || word == "--supervise"; });
}

} // namespace

int runProgram(int argc, char** argv) {
    const Command command = commandNamed(argc > 1 ? argv[1] : "");
    // A report needs Qt's fonts, which come with a platform, and the doctor looks at whatever screens there are.
    const bool needsFonts = command.name == "report";
    if (needsFonts) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const bool windowed = needsFonts || (command.name == "doctor" && displayAnswers()) ||
                          (hasDisplay() && wantsWindow(command, {argv, static_cast<std::size_t>(argc)}));
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv, windowed);
    try {
        command.run(QCoreApplication::arguments().mid(command.name.empty() ? 1 : 2));
        return 0;
    } catch (const std::exception& error) {
        // Ctrl-C also reaches the video encoder, whose failure may be noticed first.
        if (Console::interrupted()) {
            printMessage(CommandText::tr("Cancelled."));
            return 1;
        }
        printMessage(QString::fromUtf8(error.what()));
        return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 1;
    }
}

} // namespace penumbra
