#pragma once

#include "core/geometry.h"
#include "projects/records/devices.h"

#include <QByteArray>

namespace penumbra {

struct EncoderCounts {
    double pan = 0;
    double tilt = 0;
    bool operator==(const EncoderCounts&) const = default;
};

/// By a tracker's counts per turn and signs.
PanTilt anglesOfCounts(const TrackerDevice& device, const EncoderCounts& counts);
EncoderCounts countsOfAngles(const TrackerDevice& device, const PanTilt& angles);

/// Reads lines of two counts, pan and tilt: "1200 -35", "1200,-35" or "P:1200 T:-35".
class EncoderLineParser {
public:
    /// A datagram holds whole lines. A stream is read from its first line break on, since a line that was joined in the
    /// middle would pass for a smaller number.
    std::vector<EncoderCounts> feed(const QByteArray& bytes, bool datagram);

    /// How many lines were damaged since the last call.
    int takeDamaged();

private:
    QByteArray line_;
    bool inStep_ = false;
    int damaged_ = 0;
};

/// For protocols without a checksum: doubts a jump that no head can make, until the next reading bears it out.
class JumpFilter {
public:
    bool admits(double seconds, const PanTilt& angles);

private:
    struct Seen {
        double seconds = 0;
        PanTilt angles;
    };

    std::optional<Seen> admitted_;
    std::optional<Seen> doubted_;
};

} // namespace penumbra
