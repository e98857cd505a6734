#pragma once

#include "core/head.h"

#include <QByteArray>

#include <vector>

namespace penumbra {

/// FreeD's message D1.
struct FreeDPacket {
    static constexpr int length = 29;

    int cameraNumber = 1;
    double panDeg = 0;
    double tiltDeg = 0;
    double rollDeg = 0;
    Vec3d position = Vec3d::Zero(); ///< in metres
    int zoom = 0;                   ///< in the maker's own units
    int focus = 0;
    int bytesAfter = 0; ///< how many more had arrived when it was found
};

QByteArray encodeFreeD(const FreeDPacket& packet);

/// Finds packets in a stream that has no escaping, however it is cut up and wherever it starts.
class FreeDParser {
public:
    /// A datagram starts with a packet and leaves nothing over.
    std::vector<FreeDPacket> feed(const QByteArray& bytes, bool datagram);

    /// How many packets were damaged since the last call.
    int takeDamaged();

private:
    [[nodiscard]] bool holdsPacketAt(qsizetype start) const;
    [[nodiscard]] bool isBelievable(qsizetype start) const;

    QByteArray pending_;
    bool inStep_ = false;
    int skipped_ = 0; ///< bytes since the last good packet
    std::optional<FreeDPacket> last_;
    int damaged_ = 0;
};

} // namespace penumbra
