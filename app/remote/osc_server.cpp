#include "app/remote/osc_server.h"

#include "app/remote/osc_commands.h"
#include "capture/devices/consent.h"
#include "capture/devices/device_clock.h"
#include "projects/show/cues.h"
#include "render/show/show_control.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QUdpSocket>

namespace penumbra {

OscServer::OscServer(ShowControl& show, std::optional<OscSetup> chosen)
    : show_(show), chosen_(std::move(chosen)), socket_(new QUdpSocket(this)) {
    socket_->setProxy(QNetworkProxy::NoProxy);
    retrying_.setInterval(1000);
    connect(&retrying_, &QTimer::timeout, this, &OscServer::open);
    connect(socket_, &QUdpSocket::readyRead, this, &OscServer::receive);
    connect(&show, &ShowControl::began, this, &OscServer::open);
    connect(&show, &ShowControl::ended, this, &OscServer::close);
}

int OscServer::port() const {
    return socket_->state() == QAbstractSocket::BoundState ? socket_->localPort() : 0;
}

void OscServer::open() {
    const std::optional<OscSetup>& wanted = chosen_ ? chosen_ : showPlanOf(show_.project()).osc;
    if (!wanted) {
        return;
    }
    setup_ = *wanted;
    const std::optional<Connection> connection = Connection::ofRemoteControl(setup_.address, setup_.port);
    if (!chosen_ && connection && !connection->agreed()) {
        retrying_.stop();
        show_.log().write(tr("OSC is off: the project wants to %1. If you trust it, press Allow in the Cues panel, or "
                             "give --allow-devices.")
                              .arg(connection->description()));
        return;
    }
    const QString address = QString::fromStdString(setup_.address);
    if (socket_->bind(QHostAddress(address), setup_.port, QAbstractSocket::DontShareAddress)) {
        retrying_.stop();
        show_.log().write(tr("OSC listens on %1, port %2.").arg(address).arg(port()));
    } else if (!retrying_.isActive()) {
        // The network may still be coming up, or another program may let go of the port.
        retrying_.start();
        show_.log().write(tr("OSC cannot listen on %1, port %2: %3. It keeps trying.")
                              .arg(address, QString::number(setup_.port), socket_->errorString()));
    }
}

void OscServer::close() {
    retrying_.stop();
    socket_->close();
}

bool OscServer::admit() {
    const double seconds = deviceSeconds();
    const double earned = (seconds - std::exchange(refilledSeconds_, seconds)) * mostPerSecond;
    allowance_ = std::min<double>(allowance_ + earned, mostPerSecond);
    if (allowance_ < 1) {
        complain(tr("OSC messages come faster than %1 a second, and some are dropped.").arg(mostPerSecond));
        return false;
    }
    allowance_ -= 1;
    return true;
}

void OscServer::complain(const QString& event) {
    constexpr double quietSeconds = 5;
    if (!complainedSeconds_ || deviceSeconds() > *complainedSeconds_ + quietSeconds) {
        complainedSeconds_ = deviceSeconds();
        show_.log().write(event);
    }
}

void OscServer::receive() {
    // A flood must leave time for the picture and the keys. What remains is signalled again.
    constexpr int mostAtOnce = 64;
    for (int count = 0; count < mostAtOnce && socket_->hasPendingDatagrams(); ++count) {
        const QNetworkDatagram datagram = socket_->receiveDatagram(mostBytes + 1);
        if (!admit()) {
            continue;
        }
        const QString sender = datagram.senderAddress().toString();
        const std::vector<OscMessage> messages =
            datagram.data().size() > mostBytes ? std::vector<OscMessage>() : decodeOsc(datagram.data());
        if (messages.empty()) {
            complain(tr("A datagram from %1 holds no OSC message that can be used.").arg(sender));
        }
        for (std::size_t index = 0; index < messages.size() && (index == 0 || admit()); ++index) {
            const OscOutcome outcome = obeyOsc(messages[index], show_);
            if (!outcome.understood) {
                static const QRegularExpression unprintable("[^ -~]");
                complain(tr("The OSC message %1 from %2 is unknown, or its arguments are.")
                             .arg(messages[index].address.left(60).replace(unprintable, "?"), sender));
            }
            for (const OscMessage& reply : outcome.replies) {
                socket_->writeDatagram(encodeOsc(reply), datagram.senderAddress(),
                                       setup_.replyPort != 0 ? setup_.replyPort : datagram.senderPort());
            }
        }
    }
}

} // namespace penumbra
