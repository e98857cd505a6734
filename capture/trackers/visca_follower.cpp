#include "capture/trackers/visca_follower.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"

#include <utility>

namespace penumbra {

void ViscaFollower::run(const std::stop_token& stop) {
    constexpr double periodSeconds = 0.02;
    constexpr double answerSeconds = 0.3;
    greet();
    // One question at a time: a head has room for no more, and a queue would make its answers old.
    while (!stop.stop_requested() && !feed_.stalled()) {
        passOnAim();
        const double asked = deviceSeconds();
        send(visca::positionInquiry(address_), SonyIpPacket::Inquiry);
        bool answered = false;
        while (deviceSeconds() < asked + (answered ? periodSeconds : answerSeconds)) {
            const double leftSeconds = asked + (answered ? periodSeconds : answerSeconds) - deviceSeconds();
            if (const std::optional<Arrival> arrival = wire_.receive(leftSeconds)) {
                answered = take(*arrival) || answered;
            }
        }
    }
}

void ViscaFollower::greet() {
    if (device_.link == TrackerDevice::Link::SonyIp) {
        wire_.send(SonyIpPacket::sequenceReset().bytes());
    } else if (device_.link == TrackerDevice::Link::Serial && address_ > 1) {
        // The heads of a chain number themselves on this.
        wire_.send(QByteArray::fromHex("88 30 01 FF"));
    }
}

void ViscaFollower::send(const QByteArray& message, SonyIpPacket::Type type) {
    wire_.send(device_.link == TrackerDevice::Link::SonyIp ? SonyIpPacket{type, ++sequence_, message}.bytes()
                                                           : message);
}

void ViscaFollower::passOnAim() {
    if (const std::optional<AimRequest> aim = panNibbles_ == 0 ? std::nullopt : feed_.takeAim()) {
        const EncoderCounts counts =
            countsOfAngles(device_, {std::remainder(aim->reading.panDeg, 360), aim->reading.tiltDeg});
        const auto whole = [](double count) { return static_cast<int>(std::clamp(count, -1e6, 1e6)); };
        send(
            visca::moveCommand(address_, {{whole(counts.pan), whole(counts.tilt), panNibbles_}, aim->degreesPerSecond}),
            SonyIpPacket::Command);
    }
}

bool ViscaFollower::take(const Arrival& arrival) {
    QByteArray bytes = arrival.bytes;
    if (device_.link == TrackerDevice::Link::SonyIp) {
        const std::optional<SonyIpPacket> packet = SonyIpPacket::from(bytes);
        feed_.countDropped(packet ? 0 : 1);
        bytes = packet && packet->type == SonyIpPacket::Reply ? packet->payload : QByteArray();
    }
    bool answered = false;
    for (const QByteArray& message : parser_.feed(bytes)) {
        if (const std::optional<ViscaPosition> position = visca::readPositionReply(address_, message)) {
            take(*position, arrival.seconds - static_cast<double>(message.size()) * wire_.secondsPerByte());
            answered = true;
        } else if (!visca::isNotice(message)) {
            feed_.countDropped();
        }
    }
    feed_.countDropped(parser_.takeDamaged());
    return answered;
}

void ViscaFollower::take(const ViscaPosition& position, double seconds) {
    // A reply of five nibbles that has lost a byte looks like a sound one of four.
    if (std::exchange(lastPanNibbles_, position.panNibbles) == position.panNibbles && panNibbles_ == 0) {
        panNibbles_ = position.panNibbles;
    }
    if (panNibbles_ == 0) {
        return;
    }
    const PanTilt angles =
        anglesOfCounts(device_, {static_cast<double>(position.pan), static_cast<double>(position.tilt)});
    if (position.panNibbles != panNibbles_ || !jumps_.admits(seconds, angles)) {
        feed_.countDropped();
        return;
    }
    feed_.deliver(seconds, {angles.panDeg, angles.tiltDeg},
                  DeviceText::tr("pan %1, tilt %2 counts").arg(position.pan).arg(position.tilt));
}

} // namespace penumbra
