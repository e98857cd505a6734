#include "capture/simulated/played_tracker.h"

#include "capture/devices/device_clock.h"
#include "capture/trackers/encoder_lines.h"
#include "capture/trackers/freed.h"

#include <QFile>

namespace penumbra {
namespace {

constexpr const char* loopback = "127.0.0.1";

Wire openFarEnd(const TrackerDevice& device) {
    if (device.link == TrackerDevice::Link::Serial) {
        return Wire::openPseudoTerminal();
    }
    if (device.link == TrackerDevice::Link::Tcp) {
        return Wire::listenTcp(loopback, device.port);
    }
    return device.listens() ? Wire::connectUdp(loopback, device.port) : Wire::listenUdp(loopback, device.port);
}

} // namespace

PlayedTracker::PlayedTracker(const TrackerDevice& device, const Manner& manner)
    : device_(device), manner_(manner), wire_(openFarEnd(device)) {
    device_.address = loopback;
    if (device.link == TrackerDevice::Link::Serial) {
        // A name that ends with us: the pseudo-terminal's own goes to the next terminal window that is opened.
        const QString name = linkFolder_.filePath("tracker");
        device_.address =
            (linkFolder_.isValid() && QFile::link(wire_.name(), name) ? name : wire_.name()).toStdString();
    } else if (!device.listens()) {
        device_.port = wire_.localPort();
    }
}

void PlayedTracker::run(SimulatedHead& head, const std::stop_token& stop) {
    if (device_.link != TrackerDevice::Link::Tcp) {
        converse(wire_, head, stop);
        return;
    }
    while (!stop.stop_requested()) {
        try {
            if (std::optional<Wire> caller = wire_.accept(0.05)) {
                converse(*caller, head, stop);
            }
        } catch (const InputError&) {
            // The caller hung up, and the next is welcome.
            continue;
        }
    }
}

void PlayedTracker::converse(Wire& wire, SimulatedHead& head, const std::stop_token& stop) const {
    if (device_.protocol == TrackerDevice::Protocol::Visca) {
        answer(wire, head, stop);
    } else {
        stream(wire, head, stop);
    }
}

void PlayedTracker::stream(Wire& wire, const SimulatedHead& head, const std::stop_token& stop) const {
    for (double due = deviceSeconds(); sleepUntil(due, stop);) {
        const double now = deviceSeconds();
        const PanTilt reading = head.readingAt(now);
        const EncoderCounts counts = countsOfAngles(device_, reading);
        const QByteArray bytes =
            device_.protocol == TrackerDevice::Protocol::FreeD
                ? encodeFreeD({device_.cameraNumber.value_or(1), reading.panDeg, reading.tiltDeg})
                : QByteArray::number(counts.pan, 'f', 0) + ' ' + QByteArray::number(counts.tilt, 'f', 0) + '\n';
        // There is no time stamp, so what leaves must tell of this moment: a thread that was held up starts again.
        if (deviceSeconds() - now < 2e-4) {
            wire.send(bytes);
            due = std::max(due + 1 / manner_.readingsPerSecond, now);
        }
    }
}

void PlayedTracker::answer(Wire& wire, SimulatedHead& head, const std::stop_token& stop) const {
    const bool wrapped = device_.link == TrackerDevice::Link::SonyIp;
    ViscaParser parser;
    while (!stop.stop_requested()) {
        const QByteArray bytes = wire.receive(0.05).value_or(Arrival()).bytes;
        const SonyIpPacket packet =
            wrapped ? SonyIpPacket::from(bytes).value_or(SonyIpPacket()) : SonyIpPacket{.payload = bytes};
        if (packet.type == SonyIpPacket::Control) {
            wire.send(SonyIpPacket{SonyIpPacket::ControlReply, packet.sequence, QByteArray(1, 1)}.bytes());
            continue;
        }
        for (const QByteArray& message : parser.feed(packet.payload)) {
            for (const QByteArray& reply : repliesTo(message, head)) {
                wire.send(wrapped ? SonyIpPacket{SonyIpPacket::Reply, packet.sequence, reply}.bytes() : reply);
            }
        }
    }
}

std::vector<QByteArray> PlayedTracker::repliesTo(const QByteArray& message, SimulatedHead& head) const {
    const int address = device_.cameraNumber.value_or(1);
    const auto notice = [&](const char* hex) -> QByteArray {
        return static_cast<char>(0x80 + 16 * address) + QByteArray::fromHex(hex);
    };
    if (message == visca::positionInquiry(address)) {
        const EncoderCounts counts = countsOfAngles(device_, head.readingAt(deviceSeconds()));
        return {visca::positionReply(
            address, {static_cast<int>(counts.pan), static_cast<int>(counts.tilt), manner_.panNibbles})};
    }
    if (const auto move = visca::readMoveCommand(address, message); move && move->to.panNibbles == manner_.panNibbles) {
        head.aim({anglesOfCounts(device_, {static_cast<double>(move->to.pan), static_cast<double>(move->to.tilt)}),
                  move->degreesPerSecond});
        return {notice("41 FF"), notice("51 FF")};
    }
    const bool forThisHead = message[0] == visca::positionInquiry(address)[0];
    return forThisHead ? std::vector{notice("60 02 FF")} : std::vector<QByteArray>();
}

} // namespace penumbra
