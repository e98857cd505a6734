#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

namespace penumbra {

/// Where a head is or should go, in its own counts.
struct ViscaPosition {
    int pan = 0;
    int tilt = 0;
    int panNibbles = 4; ///< some Sony heads have five
    bool operator==(const ViscaPosition&) const = default;
};

struct ViscaMove {
    ViscaPosition to;
    double degreesPerSecond = 0; ///< roughly, since each model has its own steps of speed; 0 for the fastest
};

/// Both sides of the conversation with the head at an address from 1 to 7.
namespace visca {

QByteArray positionInquiry(int address);
QByteArray positionReply(int address, const ViscaPosition& position);
QByteArray moveCommand(int address, const ViscaMove& move);

std::optional<ViscaPosition> readPositionReply(int address, const QByteArray& message);
std::optional<ViscaMove> readMoveCommand(int address, const QByteArray& message);

/// Whether a message is an acknowledgement, a completion, an error or a broadcast.
bool isNotice(const QByteArray& message);

} // namespace visca

/// Cuts a stream into VISCA messages: a byte with its top bit set, bytes without, and 0xFF.
class ViscaParser {
public:
    std::vector<QByteArray> feed(const QByteArray& bytes);

    /// How many messages were damaged since the last call.
    int takeDamaged();

private:
    QByteArray pending_;
    int damaged_ = 0;
};

/// Sony's wrapping of VISCA for UDP.
struct SonyIpPacket {
    enum Type : std::uint16_t { Command = 0x0100, Inquiry = 0x0110, Reply = 0x0111, Control = 0x0200, ControlReply };

    std::uint16_t type = Inquiry;
    std::uint32_t sequence = 0;
    QByteArray payload;

    static SonyIpPacket sequenceReset() { return {Control, 1, QByteArray(1, 1)}; }
    static std::optional<SonyIpPacket> from(const QByteArray& datagram);
    [[nodiscard]] QByteArray bytes() const;
};

} // namespace penumbra
