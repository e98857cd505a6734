#include "app/show/heartbeat.h"

#include "render/session/live_loop.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <fcntl.h>
#include <unistd.h>

#include <csignal>

namespace penumbra {

Heartbeat Heartbeat::of(const ShowControl& show) {
    return {show.running(),
            {show.running() ? show.player().cue() : 0, show.isOn(ShowSwitch::Blackout),
             show.isOn(ShowSwitch::ObjectsOff), show.isOn(ShowSwitch::Loop)},
            show.live().status().loading,
            show.live().silentSeconds()};
}

QByteArray Heartbeat::line() const {
    const QJsonObject fields{{"showing", showing},
                             {"cue", place.cue},
                             {"blackout", place.blackout},
                             {"objects_off", place.objectsOff},
                             {"loop", place.loops.value_or(false)},
                             {"loading", loading},
                             {"silent_seconds", silentSeconds}};
    return QJsonDocument(fields).toJson(QJsonDocument::Compact) + '\n';
}

std::optional<Heartbeat> Heartbeat::parse(const QByteArray& line) {
    const QJsonObject fields = QJsonDocument::fromJson(line).object();
    if (!fields.contains("showing")) {
        return std::nullopt;
    }
    return Heartbeat{
        fields["showing"].toBool(),
        {fields["cue"].toInt(), fields["blackout"].toBool(), fields["objects_off"].toBool(), fields["loop"].toBool()},
        fields["loading"].toBool(),
        fields["silent_seconds"].toDouble()};
}

void sendHeartbeats(ShowControl& show, QObject& owner) {
    // A supervisor that has died or stopped must not take the show with it.
    std::signal(SIGPIPE, SIG_IGN);
    fcntl(STDOUT_FILENO, F_SETFL, fcntl(STDOUT_FILENO, F_GETFL) | O_NONBLOCK);
    const auto beat = [&show] {
        const QByteArray line = Heartbeat::of(show).line();
        [[maybe_unused]] const ssize_t written = write(STDOUT_FILENO, line.constData(), line.size());
    };
    auto* timer = new QTimer(&owner);
    QObject::connect(timer, &QTimer::timeout, &owner, beat);
    QObject::connect(&show, &ShowControl::changed, &owner, beat);
    timer->start(500);
    beat();
}

} // namespace penumbra
