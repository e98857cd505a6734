#include "app/remote/osc_commands.h"

#include "projects/show/cues.h"
#include "render/show/show_control.h"

#include <array>

namespace penumbra {
namespace {

struct OscSwitch {
    const char* name;
    ShowSwitch which;
};

constexpr std::array oscSwitches{OscSwitch{"blackout", ShowSwitch::Blackout}, OscSwitch{"freeze", ShowSwitch::Freeze},
                                 OscSwitch{"objects_off", ShowSwitch::ObjectsOff},
                                 OscSwitch{"pause", ShowSwitch::Pause}, OscSwitch{"loop", ShowSwitch::Loop}};

/// Some controllers can send only text.
std::optional<double> numberOf(const OscArgument& argument) {
    if (const auto* text = std::get_if<QString>(&argument)) {
        bool isNumber = false;
        const double number = text->toDouble(&isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    }
    const auto* whole = std::get_if<int>(&argument);
    return whole != nullptr ? *whole : std::get<double>(argument);
}

QString textOf(const OscArgument& argument) {
    const auto* text = std::get_if<QString>(&argument);
    return text != nullptr ? *text : QString::number(*numberOf(argument));
}

std::optional<int> findObject(const Project& project, const QString& nameOrNumber) {
    const QStringList labels = objectLabels(project);
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int index = 0; index < labels.size(); ++index) {
            if (labels[index].compare(nameOrNumber, sensitivity) == 0) {
                return index;
            }
        }
    }
    const int number = nameOrNumber.toInt();
    return number >= 1 && number <= labels.size() ? std::optional(number - 1) : std::nullopt;
}

std::vector<OscMessage> statusOf(const ShowControl& show) {
    const QString root = "/penumbra/status/";
    const QStringList deviceStates{"none", "connecting", "running", "lost"};
    const CuePlayer& player = show.player();
    const QString name = player.cue() >= 0 ? QString::fromStdString(player.cues()[player.cue()].name) : QString();
    std::vector<OscMessage> status{{root + "cue", {player.cue() + 1, name, static_cast<int>(player.cues().size())}}};
    for (const OscSwitch& entry : oscSwitches) {
        status.push_back({root + entry.name, {show.isOn(entry.which) ? 1 : 0}});
    }
    status.push_back({root + "camera", {deviceStates.at(static_cast<int>(show.health().camera()))}});
    status.push_back({root + "tracker", {deviceStates.at(static_cast<int>(show.health().tracker()))}});
    status.push_back({root + "fps", {show.health().framesPerSecond()}});
    return status;
}

/// A cue or an object is named by the rest of the address, or else by the first argument.
QString takeTarget(const QString& rest, std::vector<OscArgument>& arguments) {
    if (!rest.isEmpty() || arguments.empty()) {
        return rest;
    }
    QString target = textOf(arguments.front());
    arguments.erase(arguments.begin());
    return target;
}

} // namespace

OscOutcome obeyOsc(const OscMessage& message, ShowControl& show) {
    if (!message.address.startsWith("/penumbra/")) {
        return {false};
    }
    const QString verb = message.address.section('/', 2, 2);
    QString rest = message.address.section('/', 3);
    std::vector<OscArgument> arguments = message.arguments;
    const QString target = verb == "cue" || verb == "object" ? takeTarget(std::exchange(rest, {}), arguments) : "";
    const std::optional<double> value = arguments.empty() ? 1 : numberOf(arguments.front());
    if (!value || arguments.size() > 1) {
        return {false};
    }
    // A button sends 1 as it is pressed and 0 as it is let go.
    const bool on = *value != 0;

    const auto* entry = std::ranges::find_if(oscSwitches, [&](const OscSwitch& known) { return verb == known.name; });
    if (entry != oscSwitches.end() && (rest.isEmpty() || rest == "toggle")) {
        if (rest.isEmpty() && !arguments.empty()) {
            show.set(entry->which, on);
        } else if (on) {
            show.toggle(entry->which);
        }
        return {};
    }
    if (verb == "object") {
        const std::optional<int> object = findObject(show.project(), target);
        if (object) {
            show.setVisible(*object, arguments.empty() ? !show.player().visible(*object) : on);
        }
        return {object.has_value()};
    }
    if (verb == "cue") {
        const std::optional<int> cue = findCue(showPlanOf(show.project()), target);
        if (cue && on) {
            show.go(*cue);
        }
        return {cue || target == "0"};
    }
    if (!rest.isEmpty() || !QStringList{"next", "previous", "rewind", "status"}.contains(verb)) {
        return {false};
    }
    if (on && verb == "status") {
        return {true, statusOf(show)};
    }
    if (on) {
        verb == "next" ? show.next() : (verb == "previous" ? show.previous() : show.rewind());
    }
    return {};
}

} // namespace penumbra
