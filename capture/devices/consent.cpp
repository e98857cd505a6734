#include "capture/devices/consent.h"

#include "capture/devices/device_text.h"

#include <QCryptographicHash>
#include <QHostAddress>
#include <QRegularExpression>
#include <QSettings>

#include <atomic>

namespace penumbra {
namespace {

std::atomic<bool> allConnectionsAllowed = false;

} // namespace

QString withoutPassword(const std::string& address) {
    static const QRegularExpression password(R"((://[^:/@\s]*):[^/\s]*@)");
    return QString::fromStdString(address).replace(password, "\\1:***@");
}

Connection::Connection(const QString& identity, QString description)
    : key_("agreedConnections/" + QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha256).toHex()),
      description_(std::move(description)) {}

std::optional<Connection> Connection::of(const CameraDevice& device) {
    using Kind = CameraDevice::Kind;
    const QString address = QString::fromStdString(device.address);
    const QString identity = QString("camera %1 ").arg(static_cast<int>(device.kind)) + address;
    if (address.isEmpty()) {
        return std::nullopt;
    }
    if (device.kind == Kind::Gstreamer) {
        // Nothing of a pipeline is hidden, since any part of it may act.
        return Connection(identity, DeviceText::tr("run the GStreamer pipeline \"%1\"").arg(address.simplified()));
    }
    if (device.kind == Kind::Rtsp || (device.kind == Kind::Genicam && address != fakeGenicamCamera)) {
        return Connection(identity, DeviceText::tr("connect to the camera %1").arg(withoutPassword(device.address)));
    }
    return std::nullopt;
}

std::optional<Connection> Connection::of(const TrackerDevice& device) {
    const QString address = QString::fromStdString(device.address);
    if (device.protocol == TrackerDevice::Protocol::Simulated || device.link == TrackerDevice::Link::Serial ||
        address.isEmpty() || (device.listens() && QHostAddress(address).isLoopback())) {
        return std::nullopt;
    }
    const QString place = address + ':' + QString::number(device.port);
    return device.listens() ? Connection("listen " + place, DeviceText::tr("listen for a tracker on %1").arg(place))
                            : Connection("call " + place, DeviceText::tr("connect to the tracker at %1").arg(place));
}

std::optional<Connection> Connection::ofRemoteControl(const std::string& address, int port) {
    if (QHostAddress(QString::fromStdString(address)).isLoopback()) {
        return std::nullopt;
    }
    const QString place = QString::fromStdString(address) + ':' + QString::number(port);
    return Connection("osc " + place, DeviceText::tr("take OSC commands from the network on %1").arg(place));
}

bool Connection::agreed() const {
    return allConnectionsAllowed || QSettings().value(key_).toBool();
}

void Connection::agree() const {
    QSettings().setValue(key_, true);
}

void Connection::require() const {
    if (!agreed()) {
        throw InputError({}, DeviceText::tr("The project wants to %1.").arg(description_),
                         DeviceText::tr("If you trust it, press Allow in the Devices panel, or give a command "
                                        "--allow-devices."));
    }
}

void Connection::allowAll() {
    allConnectionsAllowed = true;
}

} // namespace penumbra
