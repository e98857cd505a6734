#include "capture/trackers/encoder_lines.h"

#include <QRegularExpression>

#include <utility>

namespace penumbra {
namespace {

std::optional<EncoderCounts> countsInLine(const QByteArray& line) {
    static const QRegularExpression form(R"(^(?:p(?:an)?\s*[:=]?\s*)?([-+]?\d{1,12}(?:\.\d+)?))"
                                         R"((?:\s*[,;]\s*|\s+|(?=t))(?:t(?:ilt)?\s*[:=]?\s*)?)"
                                         R"(([-+]?\d{1,12}(?:\.\d+)?)\s*[,;]?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(QString::fromLatin1(line.trimmed()));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return EncoderCounts{match.captured(1).toDouble(), match.captured(2).toDouble()};
}

Vec2d countsPerDegree(const TrackerDevice& device) {
    return Vec2d(device.panCountsPerTurn * (device.panReversed ? -1 : 1),
                 device.tiltCountsPerTurn * (device.tiltReversed ? -1 : 1)) /
           360;
}

} // namespace

PanTilt anglesOfCounts(const TrackerDevice& device, const EncoderCounts& counts) {
    const Vec2d scale = countsPerDegree(device);
    return {counts.pan / scale.x(), std::remainder(counts.tilt / scale.y(), 360)};
}

EncoderCounts countsOfAngles(const TrackerDevice& device, const PanTilt& angles) {
    const Vec2d scale = countsPerDegree(device);
    return {std::round(angles.panDeg * scale.x()), std::round(angles.tiltDeg * scale.y())};
}

std::vector<EncoderCounts> EncoderLineParser::feed(const QByteArray& bytes, bool datagram) {
    constexpr int longestLine = 200;
    inStep_ = inStep_ || datagram;
    std::vector<EncoderCounts> readings;
    for (const char byte : datagram ? QByteArray(bytes + '\n') : bytes) {
        if (byte != '\n' && byte != '\r') {
            line_.append(line_.size() < longestLine ? 1 : 0, byte);
            continue;
        }
        const QByteArray line = std::exchange(line_, {});
        if (!std::exchange(inStep_, true) || line.trimmed().isEmpty() || line.startsWith('#')) {
            continue;
        }
        if (const std::optional<EncoderCounts> counts = line.size() < longestLine ? countsInLine(line) : std::nullopt) {
            readings.push_back(*counts);
        } else {
            ++damaged_;
        }
    }
    return readings;
}

int EncoderLineParser::takeDamaged() {
    return std::exchange(damaged_, 0);
}

bool JumpFilter::admits(double seconds, const PanTilt& angles) {
    const auto reachableFrom = [&](const std::optional<Seen>& earlier) {
        constexpr double fastestDegreesPerSecond = 400;
        const double reachDeg = earlier ? 5 + fastestDegreesPerSecond * (seconds - earlier->seconds) : -1;
        return earlier && std::hypot(std::remainder(angles.panDeg - earlier->angles.panDeg, 360),
                                     angles.tiltDeg - earlier->angles.tiltDeg) <= reachDeg;
    };
    const bool believed = !admitted_ || reachableFrom(admitted_) || reachableFrom(doubted_);
    doubted_.reset();
    (believed ? admitted_ : doubted_) = Seen{seconds, angles};
    return believed;
}

} // namespace penumbra
