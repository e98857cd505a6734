#include "app/remote/osc_packet.h"

#include <QtEndian>
#include <lo/lo.h>

#include <cmath>
#include <cstring>
#include <memory>
#include <optional>

namespace penumbra {
namespace {

using LoMessage = std::unique_ptr<std::remove_pointer_t<lo_message>, decltype(&lo_message_free)>;

/// Arguments lie on multiples of four bytes, which is too few for those of eight.
template <class Number>
double numberAt(const lo_arg* value) {
    Number number{};
    std::memcpy(&number, static_cast<const void*>(value), sizeof number);
    return static_cast<double>(number);
}

std::optional<OscArgument> argumentOf(char type, const lo_arg* value) {
    const auto finite = [](double number) {
        return std::isfinite(number) ? std::optional<OscArgument>(number) : std::nullopt;
    };
    switch (type) {
    case LO_INT32:
        return numberAt<std::int32_t>(value);
    case LO_INT64:
        return numberAt<std::int64_t>(value);
    case LO_FLOAT:
        return finite(numberAt<float>(value));
    case LO_DOUBLE:
        return finite(numberAt<double>(value));
    case LO_TRUE:
    case LO_INFINITUM: // an impulse, since OSC 1.1
        return 1.0;
    case LO_FALSE:
        return 0.0;
    case LO_STRING:
    case LO_SYMBOL:
        return QString::fromUtf8(reinterpret_cast<const char*>(value));
    default:
        return std::nullopt;
    }
}

void decodeMessage(const QByteArray& bytes, std::vector<OscMessage>& messages) {
    // Old senders leave the list of types out when there are no arguments.
    const qsizetype addressBytes = (bytes.indexOf('\0') / 4 + 1) * 4;
    QByteArray whole = addressBytes == bytes.size() ? bytes + QByteArray(",\0\0\0", 4) : bytes;
    // liblo trusts the length that a blob states, so only the types that we use may reach it.
    const QByteArray listed = whole.mid(addressBytes + 1).constData();
    if (!std::ranges::all_of(listed, [](char type) { return std::strchr("ihfdTFIsS", type) != nullptr; })) {
        return;
    }
    const LoMessage parsed(lo_message_deserialise(whole.data(), whole.size(), nullptr), lo_message_free);
    if (!parsed) {
        return;
    }
    OscMessage message{QString::fromUtf8(whole.constData())};
    const char* types = lo_message_get_types(parsed.get());
    lo_arg** values = lo_message_get_argv(parsed.get());
    for (int index = 0; index < lo_message_get_argc(parsed.get()); ++index) {
        std::optional<OscArgument> argument = argumentOf(types[index], values[index]);
        if (!argument) {
            return;
        }
        message.arguments.push_back(std::move(*argument));
    }
    messages.push_back(std::move(message));
}

/// liblo opens bundles only in a server of its own, which would listen on every interface.
void decodeElement(const QByteArray& bytes, int depth, std::vector<OscMessage>& messages) {
    constexpr int deepest = 4;
    constexpr qsizetype bundleHeaderBytes = 16;
    if (bytes.startsWith('/') && bytes.size() % 4 == 0) {
        decodeMessage(bytes, messages);
    } else if (bytes.startsWith(QByteArray("#bundle\0", 8)) && depth < deepest) {
        for (qsizetype at = bundleHeaderBytes; at + 4 <= bytes.size();) {
            const qsizetype length = qFromBigEndian<qint32>(bytes.constData() + at);
            if (length <= 0 || length > bytes.size() - at - 4) {
                return;
            }
            decodeElement(bytes.mid(at + 4, length), depth + 1, messages);
            at += 4 + length;
        }
    }
}

} // namespace

std::vector<OscMessage> decodeOsc(const QByteArray& datagram) {
    std::vector<OscMessage> messages;
    decodeElement(datagram, 0, messages);
    return messages;
}

QByteArray encodeOsc(const OscMessage& message) {
    const LoMessage built(lo_message_new(), lo_message_free);
    for (const OscArgument& argument : message.arguments) {
        if (const auto* text = std::get_if<QString>(&argument)) {
            lo_message_add_string(built.get(), text->toUtf8().constData());
        } else if (const auto* whole = std::get_if<int>(&argument)) {
            lo_message_add_int32(built.get(), *whole);
        } else {
            lo_message_add_float(built.get(), static_cast<float>(std::get<double>(argument)));
        }
    }
    const QByteArray address = message.address.toUtf8();
    QByteArray bytes(static_cast<qsizetype>(lo_message_length(built.get(), address.constData())), '\0');
    lo_message_serialise(built.get(), address.constData(), bytes.data(), nullptr);
    return bytes;
}

} // namespace penumbra
