#pragma once

#include <QDataStream>
#include <QUdpSocket>

namespace penumbra::test {

/// OSC as its specification spells it, made without the product's code or liblo.
struct Osc {
    static QByteArray text(const QByteArray& words) { return words + QByteArray(4 - words.size() % 4, '\0'); }

    template <class Number>
    static QByteArray number(Number value) {
        QByteArray bytes;
        QDataStream out(&bytes, QIODevice::WriteOnly);
        out.setFloatingPointPrecision(sizeof value == 4 ? QDataStream::SinglePrecision : QDataStream::DoublePrecision);
        out << value;
        return bytes;
    }

    static QByteArray message(const QByteArray& address, const QByteArray& types = {}, const QByteArray& data = {}) {
        return text("/penumbra/" + address) + text(',' + types) + data;
    }

    static QByteArray bundle(const QList<QByteArray>& elements) {
        QByteArray bytes = text("#bundle") + number(qint64{1});
        for (const QByteArray& element : elements) {
            bytes += number(static_cast<qint32>(element.size())) + element;
        }
        return bytes;
    }
};

/// A controller on loopback.
class OscSender {
public:
    explicit OscSender(int port) : port_(port) { socket_.bind(QHostAddress::LocalHost); }

    void send(const QByteArray& datagram) { socket_.writeDatagram(datagram, QHostAddress::LocalHost, port_); }

    /// Every datagram that has come back.
    const QList<QByteArray>& replies() {
        while (socket_.hasPendingDatagrams()) {
            QByteArray& reply = replies_.emplace_back(socket_.pendingDatagramSize(), '\0');
            socket_.readDatagram(reply.data(), reply.size());
        }
        return replies_;
    }

private:
    int port_;
    QUdpSocket socket_;
    QList<QByteArray> replies_;
};

} // namespace penumbra::test
