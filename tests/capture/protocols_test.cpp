#include "capture/devices/pose_history.h"
#include "capture/trackers/encoder_lines.h"
#include "capture/trackers/freed.h"
#include "capture/trackers/visca.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class ProtocolsTest : public QObject {
    Q_OBJECT
    Dice dice_;

    /// Feeds a stream in pieces of any length.
    template <class Parser>
    auto inPieces(Parser& parser, const QByteArray& stream) {
        decltype(parser.feed(stream, false)) all;
        for (qsizetype start = 0, length = 0; start < stream.size(); start += length) {
            length = 1 + dice_.below(70);
            std::ranges::copy(parser.feed(stream.mid(start, length), false), std::back_inserter(all));
        }
        return all;
    }

private Q_SLOTS:
    void freeDHasTheManualsLayout() {
        const QByteArray bytes = QByteArray::fromHex("D1 02 E0 00 00 05 00 00 FF 80 00 00 FA 00 FF 06 00 01 77 00"
                                                     "00 00 07 00 01 00 00 00 8A");
        const FreeDPacket meant{2, -64, 10, -1, {1, -1, 1.5}, 7, 256};
        QCOMPARE(encodeFreeD(meant).toHex(), bytes.toHex());
        const FreeDPacket read = FreeDParser().feed(bytes, true).at(0);
        QCOMPARE(Vec3d(read.panDeg, read.tiltDeg, read.rollDeg), Vec3d(-64, 10, -1));
        QCOMPARE(read.position, meant.position);
        QCOMPARE(read.focus, 256);
    }

    /// A still camera's stream passes the checksum from every 0xD1 in it.
    void freeDFindsItsStepWhereverAStillStreamIsJoined() {
        for (int trial = 0; trial < 300; ++trial) {
            QByteArray packet = encodeFreeD({1, dice_.between(-170, 170), dice_.between(-40, 40), 0,
                                             trial % 2 == 0 ? dice_.point(5) : Vec3d(0, 0, 0), dice_.below(1 << 20)});
            const int place = std::array{3, 4, 7, 22, 25, 26, 27}.at(dice_.below(7));
            packet[28] = static_cast<char>(packet[28] + packet[place] - '\xD1');
            packet[place] = '\xD1';
            const double panDeg = FreeDParser().feed(packet, true).at(0).panDeg;
            FreeDParser parser;
            const auto found = inPieces(parser, packet.repeated(5).mid(1 + dice_.below(28)));
            QCOMPARE(found.size(), 4U);
            QVERIFY(std::ranges::all_of(found, [&](const FreeDPacket& one) { return one.panDeg == panDeg; }));
            QCOMPARE(parser.takeDamaged(), 0);
        }
    }

    void freeDLosesOnlyTheDamagedPacket() {
        for (int trial = 0; trial < 300; ++trial) {
            const double startDeg = dice_.between(-170, 170);
            QByteArray stream;
            for (int index = 0; index < 8; ++index) {
                QByteArray packet = encodeFreeD({1, startDeg + 0.37 * index, 4.1});
                const int place = dice_.below(29);
                if (index == 3) {
                    packet.replace(place, 1, trial % 2 == 0 ? QByteArray(1, static_cast<char>(~packet[place])) : "");
                }
                stream += packet;
            }
            FreeDParser parser;
            const auto found = inPieces(parser, stream);
            QVERIFY(found.size() >= 6 && found.size() <= 8);
            QVERIFY(std::ranges::all_of(found, [&](const FreeDPacket& one) {
                return std::abs(one.panDeg - startDeg - 1.3) < 1.4 && std::abs(one.tiltDeg - 4.1) < 1e-4;
            }));
            QVERIFY(parser.takeDamaged() >= 1);
        }
    }

    void viscaHasTheManualsLayout() {
        const auto hex = [](const char* text) { return QByteArray::fromHex(text); };
        QCOMPARE(visca::positionInquiry(1), hex("81 09 06 12 FF"));
        QVERIFY(visca::readPositionReply(1, hex("90 50 0F 07 02 05 00 04 0B 00 FF")) == ViscaPosition(-2267, 1200, 4));
        QVERIFY(visca::readPositionReply(2, hex("A0 50 00 08 0A 05 08 0E 07 09 06 FF")) ==
                ViscaPosition(0x8A58, -6250, 5));
        QVERIFY(!visca::readPositionReply(1, hex("90 60 02 FF")));
        QVERIFY(!visca::readPositionReply(1, hex("90 50 0F 17 02 05 00 04 0B 00 FF")));
        QCOMPARE(visca::moveCommand(1, {{-2, 18}, 0}), hex("81 01 06 02 18 14 0F 0F 0F 0E 00 00 01 02 FF"));
        QCOMPARE((SonyIpPacket{SonyIpPacket::Inquiry, 258, visca::positionInquiry(1)}.bytes()),
                 hex("01 10 00 05 00 00 01 02 81 09 06 12 FF"));
        QCOMPARE(SonyIpPacket::sequenceReset().bytes(), hex("02 00 00 01 00 00 00 01 01"));
    }

    void encoderLinesAreReadAsPeopleWriteThem() {
        EncoderLineParser parser;
        const auto found = inPieces(parser, "00 -35\n1200 -35\r\n1200,-35\r 1200 ;\t-35;\n# hello\n\nP:1200 T:-35\n"
                                            "pan=+1200.0, tilt=-35\nP1200T-35\n1200\n12x0 -35\n1200 -35 7\n1200 -3");
        QCOMPARE(found.size(), 6U);
        QCOMPARE(std::ranges::count(found, EncoderCounts{1200, -35}), 6);
        QCOMPARE(parser.takeDamaged(), 3);
    }

    void parsersSurviveNoise() {
        QByteArray noise(20000, 0);
        std::ranges::generate(noise, [this] { return static_cast<char>(dice_.below(256)); });
        EncoderLineParser lines;
        QVERIFY(inPieces(lines, noise).empty());
        for (const QByteArray& message : ViscaParser().feed(noise)) {
            QVERIFY(!visca::readPositionReply(1, message) && !visca::readMoveCommand(1, message));
        }
        // One window in 65536 passes by chance.
        QVERIFY(FreeDParser().feed(noise, false).size() < 3);
    }

    void posesAreUnwrappedInterpolatedAndHeld() {
        PoseHistory history;
        QVERIFY(!history.at(0));
        for (int step = 0; step <= 10; ++step) {
            history.add(0.02 * step, {std::remainder(175 + step, 360), 0, 0, Vec3d(step, 0, 0)});
        }
        QCOMPARE(history.at(0.11)->panDeg, 180.5);
        QCOMPARE(history.at(0.11)->position->x(), 5.5);
        QCOMPARE(history.at(-1)->panDeg, 175.0);
        QCOMPARE(history.at(0.22)->panDeg, 186.0);
        QCOMPARE(history.at(3)->panDeg, 185.0);
        history.add(5, {-100});
        QCOMPARE(history.at(4.9)->panDeg, 185.0);
    }
};

PENUMBRA_TEST(ProtocolsTest)
#include "protocols_test.moc"
