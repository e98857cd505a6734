#include "capture/trackers/visca.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>
#include <utility>

namespace penumbra {
namespace {

constexpr char viscaEnd = '\xFF';
constexpr int fastestPanStep = 0x18;
constexpr int fastestTiltStep = 0x14;
constexpr double degreesPerSecondPerStep = 100.0 / fastestPanStep;

QByteArray toHead(int address, const char* hex) {
    return static_cast<char>(0x80 + address) + QByteArray::fromHex(hex);
}

QByteArray answerFrom(int address) {
    return static_cast<char>(0x80 + 16 * address) + QByteArray(1, 0x50);
}

QByteArray nibblesOf(int value, int count) {
    const int limit = 1 << (4 * count - 1);
    const auto bits = static_cast<unsigned>(std::clamp(value, -limit, limit - 1));
    QByteArray nibbles;
    for (int place = count - 1; place >= 0; --place) {
        nibbles.append(static_cast<char>((bits >> (4 * place)) & 15U));
    }
    return nibbles;
}

int valueOfNibbles(const QByteArray& nibbles) {
    int value = nibbles[0] >= 8 ? -1 : 0;
    for (const char nibble : nibbles) {
        value = value * 16 + nibble;
    }
    return value;
}

QByteArray endingWith(const ViscaPosition& position) {
    return nibblesOf(position.pan, position.panNibbles) + nibblesOf(position.tilt, 4) + viscaEnd;
}

std::optional<ViscaPosition> positionFrom(const QByteArray& message, qsizetype start) {
    const QByteArray nibbles = message.mid(start, std::max<qsizetype>(message.size() - start - 1, 0));
    const auto panNibbles = static_cast<int>(nibbles.size()) - 4;
    if ((panNibbles != 4 && panNibbles != 5) || std::ranges::any_of(nibbles, [](char n) { return n < 0 || n > 15; })) {
        return std::nullopt;
    }
    return ViscaPosition{valueOfNibbles(nibbles.left(panNibbles)), valueOfNibbles(nibbles.right(4)), panNibbles};
}

} // namespace

QByteArray visca::positionInquiry(int address) {
    return toHead(address, "09 06 12 FF");
}

QByteArray visca::positionReply(int address, const ViscaPosition& position) {
    return answerFrom(address) + endingWith(position);
}

QByteArray visca::moveCommand(int address, const ViscaMove& move) {
    const double steps = move.degreesPerSecond > 0 ? move.degreesPerSecond / degreesPerSecondPerStep : fastestPanStep;
    const auto step = [&](int fastest) {
        return static_cast<char>(std::lround(std::clamp<double>(steps, 1, fastest)));
    };
    // Heads with five nibbles take one speed for both axes.
    return toHead(address, "01 06 02") + step(fastestPanStep) +
           (move.to.panNibbles == 5 ? '\0' : step(fastestTiltStep)) + endingWith(move.to);
}

std::optional<ViscaPosition> visca::readPositionReply(int address, const QByteArray& message) {
    return message.startsWith(answerFrom(address)) ? positionFrom(message, 2) : std::nullopt;
}

std::optional<ViscaMove> visca::readMoveCommand(int address, const QByteArray& message) {
    const auto to = message.startsWith(toHead(address, "01 06 02")) ? positionFrom(message, 6) : std::nullopt;
    return to ? std::optional(ViscaMove{*to, message[4] * degreesPerSecondPerStep}) : std::nullopt;
}

bool visca::isNotice(const QByteArray& message) {
    return message.size() <= 4;
}

std::vector<QByteArray> ViscaParser::feed(const QByteArray& bytes) {
    constexpr int longestMessage = 16;
    std::vector<QByteArray> messages;
    for (const char byte : bytes) {
        if (byte == viscaEnd) {
            const QByteArray message = std::exchange(pending_, {}) + byte;
            if (message.size() >= 3 && message.size() <= longestMessage && (message[0] & 0x80) != 0) {
                messages.push_back(message);
            } else {
                ++damaged_;
            }
        } else if ((byte & 0x80) != 0) {
            damaged_ += std::exchange(pending_, QByteArray(1, byte)).isEmpty() ? 0 : 1;
        } else if (pending_.size() <= longestMessage) {
            pending_.append(byte);
        }
    }
    return messages;
}

int ViscaParser::takeDamaged() {
    return std::exchange(damaged_, 0);
}

std::optional<SonyIpPacket> SonyIpPacket::from(const QByteArray& datagram) {
    if (datagram.size() < 8 || qFromBigEndian<std::uint16_t>(datagram.data() + 2) != datagram.size() - 8) {
        return std::nullopt;
    }
    return SonyIpPacket{qFromBigEndian<std::uint16_t>(datagram.data()),
                        qFromBigEndian<std::uint32_t>(datagram.data() + 4), datagram.mid(8)};
}

QByteArray SonyIpPacket::bytes() const {
    QByteArray header(8, 0);
    qToBigEndian(type, header.data());
    qToBigEndian(static_cast<std::uint16_t>(payload.size()), header.data() + 2);
    qToBigEndian(sequence, header.data() + 4);
    return header + payload;
}

} // namespace penumbra
