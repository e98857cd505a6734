#include "app/remote/osc_commands.h"
#include "app/remote/osc_server.h"
#include "capture/devices/device_clock.h"
#include "render/session/live_loop.h"
#include "render/show/show_control.h"
#include "tests/app/osc_sender.h"
#include "tests/render/show_scene.h"
#include "tests/support/registry.h"

using namespace penumbra;
using test::Osc;

class OscTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 60'000;

    /// Nothing is drawn, since the loop has no project.
    struct Desk {
        explicit Desk(const std::optional<OscSetup>& osc = {}) {
            Project project;
            project.virtualObjects = {{.model = {.name = "pyramid"}}};
            project.show = Record(test::smallPlan());
            project.show.edit().osc = osc;
            show.begin(project, "Test");
        }

        bool obeys(const QByteArray& datagram) {
            const std::vector<OscMessage> messages = decodeOsc(datagram);
            return !messages.empty() &&
                   std::ranges::all_of(messages, [this](const auto& one) { return obeyOsc(one, show).understood; });
        }

        [[nodiscard]] QString log() { return show.log().recent().join('\n'); }

        LiveLoop live;
        ShowControl show{live};
        OscServer server{show};
    };

private Q_SLOTS:
    void aButtonActsOnceWhateverItsType() {
        const QList<std::array<QByteArray, 2>> buttons{
            {Osc::message("next", "i", Osc::number(1)), Osc::message("next", "i", Osc::number(0))},
            {Osc::message("next", "f", Osc::number(1.0F)), Osc::message("next", "f", Osc::number(0.0F))},
            {Osc::message("next", "d", Osc::number(1.0)), Osc::message("next", "d", Osc::number(0.0))},
            {Osc::message("next", "h", Osc::number(qint64{1})), Osc::message("next", "s", Osc::text("0"))},
            {Osc::message("next", "T"), Osc::message("next", "F")},
            {Osc::text("/penumbra/next"), Osc::message("cue/3", "F")},
            {Osc::message("cue/spinning", "T"), Osc::message("cue", "i", Osc::number(0))}};
        for (const auto& [press, release] : buttons) {
            Desk desk;
            QVERIFY(desk.obeys(press) && desk.obeys(release));
            QCOMPARE(desk.show.player().cue(), 1);
        }
    }

    void cuesSwitchesAndObjectsObey() {
        Desk desk;
        QVERIFY(desk.obeys(Osc::bundle({Osc::message("cue", "f", Osc::number(3.0F)),
                                        Osc::bundle({Osc::message("blackout", "T"), Osc::message("freeze")})})));
        QVERIFY(desk.show.player().cue() == 2 && desk.show.isOn(ShowSwitch::Blackout));
        QVERIFY(desk.obeys(Osc::message("freeze/toggle", "T")) && desk.obeys(Osc::message("freeze/toggle", "F")));
        QVERIFY(!desk.show.isOn(ShowSwitch::Freeze));
        QVERIFY(desk.obeys(Osc::message("object", "si", Osc::text("Pyramid") + Osc::number(0))));
        QVERIFY(!desk.show.player().visible(0));
        QVERIFY(desk.obeys(Osc::message("object/1", "T")) && desk.show.player().visible(0));
        QVERIFY(desk.obeys(Osc::message("cue", "s", Osc::text("Empty"))) && desk.show.player().cue() == 0);
        for (const char* refused : {"screenshot", "record", "quit", "cue/4", "object/2", "next/1", "*"}) {
            QVERIFY2(!desk.obeys(Osc::message(refused, "T")), refused);
        }
        QVERIFY(!desk.obeys(Osc::message("cue", "f", Osc::number(std::nanf("")))));
        QVERIFY(!desk.obeys(Osc::message("next", "b", Osc::number(-4))));
        QCOMPARE(desk.show.player().cue(), 0);
    }

    void damagedDatagramsDoNoHarm() {
        const QByteArray sound =
            Osc::bundle({Osc::message("object", "sdT", Osc::text("pyramid") + Osc::number(1.0)), Osc::message("next")});
        QCOMPARE(decodeOsc(sound).size(), 2U);
        std::mt19937 random(5);
        for (int trial = 0; trial < 20'000; ++trial) {
            QByteArray damaged = sound.mid(trial % 2 * 20, 1 + random() % sound.size());
            for (auto changes = random() % 4; changes > 0; --changes) {
                damaged[random() % damaged.size()] =
                    random() % 2 == 0 ? "\0s,d"[random() % 4] : static_cast<char>(random());
            }
            QVERIFY(decodeOsc(damaged).size() <= 2);
        }
    }

    void itListensOnlyWhenAskedAndAllowed() {
        QCOMPARE(Desk().server.port(), 0);
        Desk stranger(OscSetup{.address = "0.0.0.0", .port = 0});
        QCOMPARE(stranger.server.port(), 0);
        QVERIFY(stranger.log().contains("OSC is off"));

        Desk own(OscSetup{.port = 0});
        QCOMPARE(own.server.findChild<QUdpSocket*>()->localAddress(), QHostAddress(QHostAddress::LocalHost));
        Desk second(OscSetup{.port = own.server.port()});
        QVERIFY(second.server.port() == 0 && second.log().contains("cannot listen"));
        own.show.end();
        QCOMPARE(own.server.port(), 0);
        QTRY_VERIFY_WITH_TIMEOUT(second.server.port() != 0, patienceMs);
    }

    void theStatusComesBack() {
        Desk desk(OscSetup{.port = 0});
        test::OscSender sender(desk.server.port());
        sender.send(Osc::bundle({Osc::message("next"), Osc::message("status")}));
        const QByteArray cue =
            Osc::message("status/cue", "isi", Osc::number(2) + Osc::text("Spinning") + Osc::number(3));
        QTRY_VERIFY_WITH_TIMEOUT(sender.replies().contains(cue), patienceMs);
        QTRY_VERIFY(sender.replies().contains(Osc::message("status/camera", "s", Osc::text("none"))));
    }

    void aFloodIsCutShort() {
        Desk desk(OscSetup{.port = 0});
        int obeyed = 0;
        connect(&desk.show, &ShowControl::changed, &desk.server, [&] { ++obeyed; });
        const double began = deviceSeconds();
        test::OscSender sender(desk.server.port());
        for (int datagram = 0; datagram < 10; ++datagram) {
            sender.send(Osc::bundle(QList<QByteArray>(120, Osc::message("blackout"))));
        }
        QTRY_VERIFY_WITH_TIMEOUT(obeyed >= OscServer::mostPerSecond, patienceMs);
        QTest::qWait(100);
        QVERIFY(obeyed <= OscServer::mostPerSecond * (1 + deviceSeconds() - began));
    }
};

PENUMBRA_TEST(OscTest)
#include "osc_test.moc"
