#include "capture/devices/consent.h"
#include "capture/recording/pose_table.h"
#include "tests/capture/simulated_installation.h"
#include "tests/widgets/workstation.h"
#include "widgets/devices/device_watch.h"
#include "widgets/viewport/viewport.h"
#include "widgets/window/file_menu.h"

#include <QLabel>
#include <QRegularExpression>

using namespace penumbra;
using namespace penumbra::test;

class DevicesTest : public QObject {
    Q_OBJECT
    static constexpr int patienceMs = 120000;

    /// The text of a label that is on screen.
    static QString shown(Workstation& station, const QString& name) {
        const auto* label = station.window.findChild<QLabel*>(name);
        return label->isVisible() ? label->text() : QString();
    }

    static bool offers(Workstation& station, const QString& name) {
        return station.window.findChild<QWidget*>(name)->isVisible();
    }

    static bool rowsAreWhole(Workstation& station) {
        const auto rows = station.find("devicePanel").findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
        return std::ranges::none_of(rows, [](const QWidget* row) { return row->isVisible() && row->height() < 10; });
    }

private Q_SLOTS:
    void aTechnicianTurnsRecordsAndPlaysBack() {
        SimulatedInstallation room;
        room.project.video.device.edit().controls = {};
        Workstation station;
        LiveLoop& live = station.window.live();
        station.window.files().openPath(room.write());
        station.trigger("showDevices");
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "cameraState").contains("480 × 360, colour"), patienceMs);
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "deviceTrouble") == "Automatic exposure", patienceMs);
        QVERIFY(shown(station, "automatic").contains("Lock it"));
        QVERIFY(rowsAreWhole(station));
        station.click("exposureTimeLock");
        QVERIFY(station.project().video.device->controls.exposureMs);
        QTRY_VERIFY_WITH_TIMEOUT(!offers(station, "automatic"), patienceMs);

        const std::shared_ptr<LiveRig> rig = rigOf(live);
        station.click("adoptTruth");
        QCOMPARE(station.project().videoDelayMs, 80.0);
        const int steps = station.undoSteps();
        auto& viewport = station.find<Viewport>("viewport");
        const QRect place = viewport.pictureRect();
        const QPoint aboveTheObject(place.center().x(), place.top() + 5);
        Workstation::drag(viewport, aboveTheObject, aboveTheObject - QPoint(place.width() / 4, 0));
        const double turnDeg = degrees(std::atan(120 / 421.0));
        const auto drawnAtTheTurn = [&] {
            return live.picture() && live.picture()->reading &&
                   std::abs(live.picture()->reading->panDeg - turnDeg) < 0.3;
        };
        QTRY_VERIFY_WITH_TIMEOUT(drawnAtTheTurn(), patienceMs);
        QCOMPARE(station.undoSteps(), steps);
        QCOMPARE(rigOf(live), rig);

        const Path take = station.scene.path("take.mkv");
        station.willChooseFile(take);
        station.trigger("record");
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "recordingNote").contains(QRegularExpression("s, [1-9]")), patienceMs);
        station.trigger("record");
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "recordingNote").contains("are in take.mkv"), patienceMs);
        station.willChooseFile(take);
        station.click("playRecording");
        QCOMPARE(station.project().video.device->poses, PoseTable::fileBeside(take));
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "trackerState") == "From the recording", patienceMs);
        const auto before = live.picture();
        QTRY_VERIFY_WITH_TIMEOUT(live.picture() != before && drawnAtTheTurn(), patienceMs);
    }

    void aStrangersPipelineWaitsAndOnesOwnDoesNot() {
        Workstation station;
        const std::string pipeline = "videotestsrc is-live=true pattern=blue ! video/x-raw,width=80,height=60";
        station.scene.project.video = {
            .device = Record(CameraDevice{.kind = CameraDevice::Kind::Gstreamer, .address = pipeline})};
        station.window.files().openPath(station.scene.write());
        station.trigger("showDevices");
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "deviceLoss").contains("wants to run"), patienceMs);

        // Neither another edit nor its undoing is an agreement.
        station.choose("cameraKind", "None: video from files");
        station.window.document().history().undo();
        QVERIFY(!Connection::of(*station.project().video.device)->agreed());

        station.click("allowDevices");
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "problem").contains("gives 80 x 60 pixels"), patienceMs);
        QVERIFY(station.window.live().status().loaded.rig);
        QTRY_VERIFY_WITH_TIMEOUT(offers(station, "takeSize"), patienceMs);
        station.click("takeSize");
        const Frame blue = station.picture();
        QVERIFY(blue.width == 80 && blue.bytes[0] < 10 && blue.bytes[2] > 240);

        station.type("cameraAddress", QString::fromStdString(pipeline).replace("blue", "red"));
        QTRY_VERIFY_WITH_TIMEOUT(station.window.live().picture()->picture.bytes[0] > 240, patienceMs);

        station.choose("trackerProtocol", "VISCA");
        QCOMPARE(station.project().tracker->port, 52381);
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "deviceLoss").contains("The tracker has no address"), patienceMs);
        QCOMPARE(shown(station, "deviceTrouble"), "No tracker");
        QVERIFY(rowsAreWhole(station));
    }

    void aRehearsalHidesItsTruthAndCanBeUndone() {
        Workstation station;
        const Project before = station.project();
        station.trigger("rehearse");
        const Project& project = station.project();
        const SimulatedTruth& truth = project.video.device->simulation.value();
        QVERIFY(truth.lens != project.camera.lens && !project.camera.head && truth.videoDelayMs > project.videoDelayMs);
        QTRY_VERIFY_WITH_TIMEOUT(shown(station, "problem").contains("no lamp"), patienceMs);
        station.window.document().history().undo();
        QVERIFY(station.project() == before);
        QCOMPARE(station.picture().width, SmallScene::width);
    }
};

PENUMBRA_TEST(DevicesTest)
#include "devices_test.moc"
