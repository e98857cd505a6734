#include "capture/trackers/trackers.h"

#include "capture/devices/consent.h"
#include "capture/devices/device_text.h"
#include "capture/trackers/freed.h"
#include "capture/trackers/visca_follower.h"

namespace penumbra {
namespace {

using Protocol = TrackerDevice::Protocol;
using Link = TrackerDevice::Link;

Wire openWire(const TrackerDevice& device) {
    if (device.link == Link::Serial) {
        return Wire::openSerial(device.address, device.baud,
                                device.protocol == Protocol::FreeD ? Wire::Parity::Odd : Wire::Parity::None);
    }
    if (device.link == Link::Tcp) {
        return Wire::connectTcp(device.address, device.port);
    }
    if (device.listens()) {
        return Wire::listenUdp(device.address, device.port);
    }
    return Wire::connectUdp(device.address, device.port, device.link == Link::SonyIp ? device.port : 0);
}

/// Hands over what a tracker sends unasked. A TCP connection that has died without saying so is given up, to be opened
/// again.
void listenTo(const TrackerDevice& device, Wire& wire, const TrackerFeed& feed, const std::stop_token& stop,
              const auto& take) {
    // Opening a serial port restarts many a microcontroller, which then forgets its counts.
    const bool reopens = device.link == Link::Tcp;
    while (!stop.stop_requested()) {
        if (const std::optional<Arrival> arrival = wire.receive(0.05)) {
            take(*arrival);
        } else if (reopens && feed.stalled()) {
            return;
        }
    }
}

void followFreeD(const TrackerDevice& device, Wire& wire, TrackerFeed& feed, const std::stop_token& stop) {
    FreeDParser parser;
    std::optional<int> followed = device.cameraNumber;
    bool moves = false;
    listenTo(device, wire, feed, stop, [&](const Arrival& arrival) {
        for (const FreeDPacket& packet : parser.feed(arrival.bytes, wire.datagrams())) {
            // Without a number the first camera that is heard is followed, since a mixture of two is no pose at all.
            if (!followed || (!device.cameraNumber && feed.stalled())) {
                followed = packet.cameraNumber;
            }
            if (packet.cameraNumber != *followed) {
                continue;
            }
            moves = device.usesPosition && (moves || !packet.position.isZero(0));
            const HeadReading reading{packet.panDeg * (device.panReversed ? -1 : 1),
                                      std::remainder(packet.tiltDeg, 360) * (device.tiltReversed ? -1 : 1),
                                      packet.rollDeg, moves ? std::optional(packet.position) : std::nullopt};
            feed.deliver(arrival.seconds - packet.bytesAfter * wire.secondsPerByte(), reading,
                         DeviceText::tr("camera %1, zoom %2, focus %3")
                             .arg(packet.cameraNumber)
                             .arg(packet.zoom)
                             .arg(packet.focus));
        }
        feed.countDropped(parser.takeDamaged());
    });
}

void followEncoders(const TrackerDevice& device, Wire& wire, TrackerFeed& feed, const std::stop_token& stop) {
    EncoderLineParser parser;
    JumpFilter jumps;
    listenTo(device, wire, feed, stop, [&](const Arrival& arrival) {
        for (const EncoderCounts& counts : parser.feed(arrival.bytes, wire.datagrams())) {
            const PanTilt angles = anglesOfCounts(device, counts);
            if (jumps.admits(arrival.seconds, angles)) {
                feed.deliver(
                    arrival.seconds, {angles.panDeg, angles.tiltDeg},
                    DeviceText::tr("pan %1, tilt %2 counts").arg(counts.pan, 0, 'g', 12).arg(counts.tilt, 0, 'g', 12));
            } else {
                feed.countDropped();
            }
        }
        feed.countDropped(parser.takeDamaged());
    });
}

} // namespace

void runTracker(const TrackerDevice& device, TrackerFeed& feed, const std::stop_token& stop) {
    if (device.protocol == Protocol::Simulated) {
        throw InputError({}, DeviceText::tr("The simulated tracker works only with the simulated camera."),
                         DeviceText::tr("Choose the tracker that this camera has, or none."));
    }
    if (const std::optional<Connection> connection = Connection::of(device)) {
        connection->require();
    }
    Wire wire = openWire(device);
    feed.opened();
    feed.listeningPort = device.listens() ? wire.localPort() : 0;
    if (device.protocol == Protocol::Visca) {
        ViscaFollower(device, wire, feed).run(stop);
    } else if (device.protocol == Protocol::Encoders) {
        followEncoders(device, wire, feed, stop);
    } else {
        followFreeD(device, wire, feed, stop);
    }
}

Problem silenceOf(const TrackerDevice& device) {
    const QString address = QString::fromStdString(device.address);
    const QString cause =
        DeviceText::tr("No readings arrive on %1.")
            .arg(device.link == Link::Serial ? address : QString("%1:%2").arg(address).arg(device.port));
    if (device.link == Link::Serial) {
        return {{}, cause, DeviceText::tr("Check the cable, the baud rate and the camera's number.")};
    }
    if (device.listens() && address.startsWith("127.")) {
        return {{},
                cause,
                DeviceText::tr("That address hears only this computer. For a tracker on the network, listen "
                               "on the address of your network card.")};
    }
    return {{}, cause, DeviceText::tr("Check the address, the port, the camera's number and the firewall.")};
}

} // namespace penumbra
