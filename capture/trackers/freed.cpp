#include "capture/trackers/freed.h"

#include <numeric>
#include <utility>

namespace penumbra {
namespace {

constexpr char freeDType = '\xD1';
constexpr double freeDStepsPerDeg = 32768;
constexpr double freeDStepsPerMetre = 64000;

char freeDChecksum(const char* packet) {
    return static_cast<char>(0x40 - std::accumulate(packet, packet + FreeDPacket::length - 1, 0));
}

FreeDPacket decodeFreeD(const char* packet) {
    const auto byte = [&](int offset) { return static_cast<int>(static_cast<std::uint8_t>(packet[offset])); };
    const auto whole = [&](int offset) { return byte(offset) * 65536 + byte(offset + 1) * 256 + byte(offset + 2); };
    const auto number = [&](int offset) { return whole(offset) - (byte(offset) >= 128 ? 1 << 24 : 0); };
    return {.cameraNumber = byte(1),
            .panDeg = number(2) / freeDStepsPerDeg,
            .tiltDeg = number(5) / freeDStepsPerDeg,
            .rollDeg = number(8) / freeDStepsPerDeg,
            .position = Vec3d(number(11), number(14), number(17)) / freeDStepsPerMetre,
            .zoom = whole(20),
            .focus = whole(23)};
}

/// How far a packet is from the last one, or without one from what cameras usually send.
double strangenessOf(const FreeDPacket& packet, const std::optional<FreeDPacket>& last) {
    if (last) {
        return (packet.cameraNumber == last->cameraNumber ? 0 : 1000) +
               std::abs(std::remainder(packet.panDeg - last->panDeg, 360)) + std::abs(packet.tiltDeg - last->tiltDeg) +
               std::abs(packet.rollDeg - last->rollDeg) + (packet.position - last->position).norm();
    }
    const int number = packet.cameraNumber == 0xFF ? 0 : packet.cameraNumber;
    return std::min(3 * std::max(number - 1, 0), 20) + std::max(std::abs(packet.tiltDeg) - 60, 0.0) +
           std::abs(packet.rollDeg) + packet.position.norm() / 10;
}

} // namespace

QByteArray encodeFreeD(const FreeDPacket& packet) {
    QByteArray bytes;
    bytes.append(freeDType).append(static_cast<char>(packet.cameraNumber));
    const auto add = [&](double value) {
        const auto steps = static_cast<std::uint32_t>(std::lround(value));
        bytes.append(static_cast<char>(steps >> 16U)).append(static_cast<char>(steps >> 8U));
        bytes.append(static_cast<char>(steps));
    };
    for (const double angleDeg : {packet.panDeg, packet.tiltDeg, packet.rollDeg}) {
        add(std::remainder(angleDeg, 360) * freeDStepsPerDeg);
    }
    for (const double metres : packet.position) {
        add(metres * freeDStepsPerMetre);
    }
    add(packet.zoom);
    add(packet.focus);
    bytes.append(2, '\0');
    return bytes.append(freeDChecksum(bytes.data()));
}

bool FreeDParser::holdsPacketAt(qsizetype start) const {
    const char* packet = pending_.data() + start;
    return packet[0] == freeDType && packet[FreeDPacket::length - 1] == freeDChecksum(packet);
}

/// The checksum is a plain sum, so a still camera's stream passes it from any 0xD1 on, as the tail of one packet joined
/// to the head of the next. Out of step, a packet is therefore taken only if no other start in the same bytes
/// gives a likelier camera.
bool FreeDParser::isBelievable(qsizetype start) const {
    const QByteArray window = pending_.mid(start, FreeDPacket::length);
    const double own = strangenessOf(decodeFreeD(window.data()), last_);
    for (qsizetype other = window.indexOf(freeDType, 1); other > 0; other = window.indexOf(freeDType, other + 1)) {
        if (strangenessOf(decodeFreeD((window.mid(other) + window.left(other)).data()), last_) < own) {
            return false;
        }
    }
    return true;
}

std::vector<FreeDPacket> FreeDParser::feed(const QByteArray& bytes, bool datagram) {
    constexpr int length = FreeDPacket::length;
    pending_ = datagram ? bytes : pending_ + bytes;
    inStep_ = inStep_ || datagram;
    std::vector<FreeDPacket> packets;
    qsizetype start = 0;
    while (start + length <= pending_.size()) {
        if (holdsPacketAt(start) && (inStep_ || isBelievable(start))) {
            packets.push_back(decodeFreeD(pending_.data() + start));
            last_ = packets.back();
            start += length;
            packets.back().bytesAfter = static_cast<int>(pending_.size() - start);
            inStep_ = true;
            skipped_ = 0;
        } else {
            // What comes before the first packet is the tail of one that we joined too late.
            damaged_ += skipped_ % length == (last_ || datagram ? 0 : length - 1) ? 1 : 0;
            inStep_ = false;
            ++skipped_;
            ++start;
        }
    }
    damaged_ += datagram && start == 0 ? 1 : 0;
    pending_.remove(0, start);
    return packets;
}

int FreeDParser::takeDamaged() {
    return std::exchange(damaged_, 0);
}

} // namespace penumbra
