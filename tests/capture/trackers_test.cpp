#include "capture/devices/consent.h"
#include "capture/devices/device_clock.h"
#include "capture/devices/device_thread.h"
#include "capture/simulated/played_tracker.h"
#include "capture/trackers/freed.h"
#include "capture/trackers/trackers.h"
#include "tests/capture/far_end.h"
#include "tests/core/fixtures.h"

#include <QUdpSocket>

using namespace penumbra;
using namespace penumbra::test;

class TrackersTest : public QObject {
    Q_OBJECT
    using Protocol = TrackerDevice::Protocol;
    using Link = TrackerDevice::Link;
    static constexpr int patienceMs = 60000;
    Scratch scratch_;

    struct Running {
        explicit Running(const TrackerDevice& device)
            : feed(std::make_shared<TrackerFeed>(silenceOf(device))),
              thread(feed,
                     [device, shared = feed](const std::stop_token& stop) { runTracker(device, *shared, stop); }) {}

        [[nodiscard]] HeadReading reading() const { return feed->newest().first.value_or(HeadReading{999}); }
        [[nodiscard]] bool at(double panDeg, double tiltDeg, double toleranceDeg = 1e-6) const {
            return std::hypot(reading().panDeg - panDeg, reading().tiltDeg - tiltDeg) < toleranceDeg;
        }

        std::shared_ptr<TrackerFeed> feed;
        DeviceThread thread;
    };

    /// Sends until it is heard, since the line may not be open yet.
    static bool repeatUntil(const FarEnd& line, const QByteArray& bytes, const std::function<bool()>& heard) {
        return QTest::qWaitFor(
            [&] {
                if (heard()) {
                    return true;
                }
                line.send(bytes);
                return false;
            },
            patienceMs);
    }

    static void trickle(const FarEnd& line, const QByteArray& bytes) {
        for (qsizetype start = 0; start < bytes.size(); start += 4) {
            line.send(bytes.mid(start, 4));
            QTest::qSleep(1);
        }
    }

private Q_SLOTS:
    void freeDOverASerialLine() {
        const QByteArray first = QByteArray::fromHex(
            "D1 00 DF 78 AA 00 47 EF 00 00 00 00 00 00 00 00 00 00 00 00 00 40 00 00 15 01 D1 FF 12");
        const QByteArray second = QByteArray::fromHex(
            "D1 00 21 98 D8 FF EB 94 00 00 00 00 00 00 00 00 00 00 00 00 00 28 C6 00 13 B9 D1 FF D6");
        FarEnd line(scratch_ / "freed");
        const Running tracker({.link = Link::Serial, .address = line.name()});
        QVERIFY(repeatUntil(line, first.right(3) + first + first.left(26),
                            [&] { return tracker.feed->newest().first.has_value(); }));
        trickle(line, first.right(3) + second);
        QTRY_VERIFY_WITH_TIMEOUT(tracker.at(67.194092, -0.159546), patienceMs);
        QVERIFY(!tracker.reading().position);

        const DeviceStatus before = tracker.feed->status();
        line.send(second + QByteArray(first).replace(3, 1, "y") + second + second.left(20) + second + first);
        QTRY_VERIFY_WITH_TIMEOUT(tracker.at(-65.057312, 0.561981), patienceMs);
        QCOMPARE(tracker.feed->status().received - before.received, 4);
        QCOMPARE(tracker.feed->status().dropped - before.dropped, 2);
        for (const TimedReading& timed : tracker.feed->readingsAfter(0)) {
            QVERIFY(std::abs(timed.reading.panDeg + 65.057312) < 1e-6 ||
                    std::abs(timed.reading.panDeg - 67.194092) < 1e-6);
        }

        const int losses = tracker.feed->status().losses;
        line.unplug();
        QTRY_COMPARE_WITH_TIMEOUT(tracker.feed->status().losses, losses + 1, patienceMs);
        QCOMPARE(tracker.feed->status().state, DeviceStatus::State::Lost);
        QVERIFY(std::abs(tracker.feed->readingAt(deviceSeconds() + 1)->panDeg + 65.057312) < 1e-6);
        line.plugIn();
        QVERIFY(repeatUntil(line, second, [&] { return tracker.at(67.194092, -0.159546); }));
        QVERIFY(!tracker.feed->status().problem);
    }

    void freeDOverUdpFollowsOneCameraAndMayMove() {
        const Running tracker({.port = 0, .cameraNumber = 2});
        QTRY_VERIFY_WITH_TIMEOUT(tracker.feed->listeningPort != 0, patienceMs);
        QUdpSocket socket;
        QVERIFY(socket.bind(QHostAddress::LocalHost));
        const auto send = [&](const QByteArray& bytes) {
            socket.writeDatagram(bytes, QHostAddress::LocalHost, tracker.feed->listeningPort);
        };
        send("hello");
        send(encodeFreeD({2, 179, 5, -3, {1, 2, 1.5}}) + encodeFreeD({1, 50, 50}));
        send(encodeFreeD({2, -179, 5, -3, {1, 2, 1.5}}));
        QTRY_VERIFY_WITH_TIMEOUT(tracker.at(181, 5), patienceMs);
        QCOMPARE(tracker.reading().rollDeg, -3.0);
        QCOMPARE(tracker.reading().position.value(), Vec3d(1, 2, 1.5));
        QCOMPARE(tracker.feed->status().received, 2);
        QCOMPARE(tracker.feed->status().dropped, 1);
    }

    void aSilenceCountsAsOneLoss() {
        DeviceMeter meter(0.01, {});
        meter.countDelivery();
        QTest::qSleep(30);
        QCOMPARE(meter.status().state, DeviceStatus::State::Lost);
        meter.countDelivery();
        QCOMPARE(meter.status().losses, 1);
        QTest::qSleep(30);
        meter.fail({});
        meter.countDelivery();
        QCOMPARE(meter.status().losses, 2);
    }

    void aDatagramKeepsItsTimeHoweverLateItIsRead() {
        Wire listener = Wire::listenUdp("127.0.0.1", 0);
        Wire sender = Wire::connectUdp("127.0.0.1", listener.localPort());
        // The kernel starts to stamp a moment after it is asked to.
        QTest::qSleep(100);
        sender.send("x");
        QTest::qSleep(100);
        const double beforeReading = deviceSeconds();
        QVERIFY(listener.receive(60).value().seconds < beforeReading);
    }

    void viscaOverASerialLine() {
        const FarEnd line(scratch_ / "visca");
        const Running tracker({.protocol = Protocol::Visca,
                               .link = Link::Serial,
                               .address = line.name(),
                               .panCountsPerTurn = 36000,
                               .tiltCountsPerTurn = 7200,
                               .panReversed = true});
        const QByteArray reply = QByteArray::fromHex("90 50 0F 0F 0C 01 08 00 00 06 04 FF");
        const QList<QByteArray> answers{reply,
                                        reply,
                                        QByteArray::fromHex("90 41 FF") + reply + QByteArray::fromHex("90 51 FF"),
                                        QByteArray(reply).remove(3, 1),
                                        reply.left(7) + reply,
                                        QByteArray::fromHex("90 60 02 FF") + reply,
                                        QByteArray(reply).replace(2, 1, "\x03")};
        QByteArray heard;
        int count = 0;
        const auto answerUntil = [&](const std::function<bool()>& done) {
            return QTest::qWaitFor(
                [&] {
                    const QByteArray bytes = line.receive();
                    heard += bytes;
                    if (bytes.endsWith(QByteArray::fromHex("81 09 06 12 FF"))) {
                        trickle(line, answers[count++ % answers.size()]);
                    }
                    return done();
                },
                patienceMs);
        };
        QVERIFY(answerUntil([&] { return tracker.feed->status().dropped >= 4 && count > 14; }));
        const std::vector<TimedReading> readings = tracker.feed->readingsAfter(0);
        // On a stalled machine any jump is possible, so the one wrong nibble in each round may pass.
        const auto right = std::ranges::count(readings, HeadReading{10, 5}, &TimedReading::reading);
        QVERIFY(right >= 5 && std::ssize(readings) - right <= count / answers.size());
        tracker.feed->requestAim({{-1, -2}, 0});
        QVERIFY(answerUntil(
            [&] { return heard.contains(QByteArray::fromHex("81 01 06 02 18 00 00 00 00 06 04 0F 0F 0D 08 FF")); }));
    }

    void encodersOverASerialLine() {
        const FarEnd line(scratch_ / "encoders");
        const Running tracker({.protocol = Protocol::Encoders,
                               .link = Link::Serial,
                               .address = line.name(),
                               .panCountsPerTurn = 4000,
                               .tiltCountsPerTurn = 8000,
                               .tiltReversed = true});
        QVERIFY(repeatUntil(line, "1000 200\r\n", [&] { return tracker.at(90, -9); }));
        trickle(line, "1010 200\r\n");
        QTRY_VERIFY_WITH_TIMEOUT(tracker.at(90.9, -9), patienceMs);
        const DeviceStatus before = tracker.feed->status();
        line.send("1010 200\n110 200\n10\xFE"
                  "0 200\n1020 220\n");
        QTRY_VERIFY_WITH_TIMEOUT(tracker.at(91.8, -9.9), patienceMs);
        QCOMPARE(tracker.feed->status().received - before.received, 2);
        QTRY_COMPARE_WITH_TIMEOUT(tracker.feed->status().dropped - before.dropped, 2, patienceMs);
    }

    void thePlayedTrackerIsUnderstood_data() {
        QTest::addColumn<Protocol>("protocol");
        QTest::addColumn<Link>("link");
        QTest::newRow("FreeD, serial") << Protocol::FreeD << Link::Serial;
        QTest::newRow("FreeD, TCP") << Protocol::FreeD << Link::Tcp;
        QTest::newRow("encoders, serial") << Protocol::Encoders << Link::Serial;
        QTest::newRow("VISCA, serial") << Protocol::Visca << Link::Serial;
        QTest::newRow("VISCA, UDP") << Protocol::Visca << Link::Udp;
        QTest::newRow("VISCA, TCP") << Protocol::Visca << Link::Tcp;
        QTest::newRow("VISCA, Sony") << Protocol::Visca << Link::SonyIp;
    }

    void thePlayedTrackerIsUnderstood() {
        QFETCH(Protocol, protocol);
        QFETCH(Link, link);
        SimulatedHead head(0);
        PlayedTracker played({.protocol = protocol, .link = link, .port = 0},
                             {.panNibbles = link == Link::Tcp ? 5 : 4});
        const std::jthread playing([&](const std::stop_token& stop) { played.run(head, stop); });
        const Running tracker(played.device());
        if (const std::optional<Connection> connection = Connection::of(played.device())) {
            QTRY_VERIFY_WITH_TIMEOUT(tracker.feed->status().problem, patienceMs);
            QVERIFY(tracker.feed->status().problem->cause.contains("wants to connect to the tracker at 127.0.0.1"));
            QCOMPARE(tracker.feed->status().received, 0);
            connection->agree();
        } else {
            QCOMPARE(link, Link::Serial);
        }
        if (protocol == Protocol::Visca) {
            tracker.feed->requestAim({{-12.5, 5}, 0});
        } else {
            head.aim({{-12.5, 5}, 0});
        }
        QTRY_VERIFY_WITH_TIMEOUT(tracker.at(-12.5, 5), patienceMs);
    }

    void whatCannotBeOpenedSaysWhy() {
        TrackerFeed feed({});
        const Path plain = scratch_.write("notes.txt", "mine");
        const TrackerDevice onAFile{.protocol = Protocol::Visca, .link = Link::Serial, .address = plain.string()};
        VERIFY_REFUSED(runTracker(onAFile, feed, {}), "Name a serial port");
        QCOMPARE(readBytes(plain), "mine");
        const Wire taken = Wire::listenUdp("127.0.0.1", 0);
        VERIFY_REFUSED(runTracker({.port = taken.localPort()}, feed, {}), "Close the other program");
        QVERIFY(Connection::of(TrackerDevice{.address = "0.0.0.0"}) && !Connection::of(TrackerDevice()));
    }
};

PENUMBRA_TEST(TrackersTest)
#include "trackers_test.moc"
