#pragma once

#include <QDataStream>
#include <QPointer>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace penumbra::test {

/// A network camera on loopback that sends one H.264 picture over and over, while the event loop runs.
class RtspServer {
public:
    explicit RtspServer(QByteArray annexB, int periodMs = 10) {
        show(std::move(annexB));
        playing_.setInterval(periodMs);
        server_.listen(QHostAddress::LocalHost);
        QObject::connect(&server_, &QTcpServer::newConnection, &server_, [this] {
            hangUp();
            caller_ = server_.nextPendingConnection();
            QObject::connect(caller_, &QTcpSocket::readyRead, caller_, [this] { answer(); });
            setRefusing(refusing_);
        });
        QObject::connect(&playing_, &QTimer::timeout, &server_, [this] { sendPicture(); });
    }

    /// Changes the picture.
    void show(QByteArray annexB) {
        units_.clear();
        // The byte before a start code belongs to it if it is zero, since no unit ends so.
        annexB.replace(QByteArray("\0\0\0\1", 4), QByteArray("\0\0\1", 3));
        for (qsizetype start = 3, end = 0; end >= 0; start = end + 3) {
            end = annexB.indexOf(QByteArray("\0\0\1", 3), start);
            units_ << annexB.mid(start, end < 0 ? -1 : end - start);
        }
    }

    [[nodiscard]] std::string address() const {
        return "rtsp://127.0.0.1:" + std::to_string(server_.serverPort()) + "/live";
    }

    void hangUp() {
        playing_.stop();
        delete caller_;
    }

    /// As with a pulled cable, nothing is sent or answered, and no connection is closed.
    void setSilent(bool silent) {
        silent_ = silent;
        if (caller_) {
            answer();
        }
    }

    /// As while a camera starts again, every caller is turned away.
    void setRefusing(bool refusing) {
        refusing_ = refusing;
        if (refusing) {
            hangUp();
        }
    }

private:
    void answer() {
        if (silent_) {
            return;
        }
        const QString request = QString::fromLatin1(caller_->readAll());
        const QRegularExpressionMatch sequence = QRegularExpression("CSeq: \\d+").match(request);
        if (!sequence.hasMatch()) {
            return;
        }
        const QByteArray body = request.startsWith("DESCRIBE") ? "v=0\r\ns=Camera\r\nm=video 0 RTP/AVP 96\r\n"
                                                                 "a=rtpmap:96 H264/90000\r\na=control:video\r\n"
                                                               : "";
        caller_->write("RTSP/1.0 200 OK\r\n" + sequence.captured().toLatin1() +
                       "\r\nSession: 1\r\nTransport: RTP/AVP/TCP;unicast;interleaved=0-1\r\nContent-Length: " +
                       QByteArray::number(body.size()) + "\r\n\r\n" + body);
        if (request.startsWith("PLAY")) {
            playing_.start();
        }
    }

    void sendPicture() {
        ticks_ += 3000;
        if (silent_) {
            return;
        }
        QDataStream out(caller_);
        for (qsizetype index = 0; index < units_.size(); ++index) {
            const QByteArray& unit = units_.at(index);
            const auto typeAndMarker = static_cast<quint8>(index + 1 == units_.size() ? 96 + 128 : 96);
            out << quint8{'$'} << quint8{0} << static_cast<quint16>(12 + unit.size());
            out << quint8{0x80} << typeAndMarker << ++packets_ << ticks_ << quint32{1};
            out.writeRawData(unit.data(), static_cast<int>(unit.size()));
        }
    }

    QList<QByteArray> units_;
    QTcpServer server_;
    QPointer<QTcpSocket> caller_;
    QTimer playing_;
    bool silent_ = false;
    bool refusing_ = false;
    quint16 packets_ = 0;
    quint32 ticks_ = 0;
};

} // namespace penumbra::test
