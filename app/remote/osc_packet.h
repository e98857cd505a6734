#pragma once

#include <QByteArray>
#include <QString>

#include <variant>
#include <vector>

namespace penumbra {

/// Every kind of number, and true and false, is read as a double. An int is for sending.
using OscArgument = std::variant<double, int, QString>;

struct OscMessage {
    QString address;
    std::vector<OscArgument> arguments{};
    bool operator==(const OscMessage&) const = default;
};

/// The messages of a datagram, with bundles opened and their times ignored. A damaged message is left out, and so is
/// one with an argument that is neither a finite number nor text.
std::vector<OscMessage> decodeOsc(const QByteArray& datagram);

QByteArray encodeOsc(const OscMessage& message);

} // namespace penumbra
