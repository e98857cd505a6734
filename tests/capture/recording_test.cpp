#include "capture/devices/device_choices.h"
#include "capture/devices/device_source.h"
#include "capture/recording/recorder.h"
#include "capture/recording/recording.h"
#include "core/frame_colour.h"
#include "core/io/video_writer.h"
#include "tests/capture/simulated_installation.h"

using namespace penumbra;
using namespace penumbra::test;

class RecordingTest : public QObject {
    Q_OBJECT
    static constexpr int patienceMs = 120000;
    Scratch scratch_;
    Warnings warnings_;

    /// Three grey frames of the levels 10, 20 and 30.
    Project threeFrames(const QByteArray& table) {
        makeFolder(scratch_ / "");
        VideoWriter writer(scratch_ / "three.mkv", 8, 6, 10, SampleType::U16);
        for (const int level : {10, 20, 30}) {
            Frame frame(8, 6, 1, SampleType::U16);
            std::ranges::fill(frame.bytes, level);
            writer.write(frame);
        }
        writer.finish();
        writeBytes(PoseTable::fileBeside(scratch_ / "three.mkv"), table);
        Project project{.camera = {.lens = {8, 6}}, .videoDelayMs = 50};
        chooseRecording(project, scratch_ / "three.mkv");
        project.video.bayer = Bayer::Rggb;
        return project;
    }

    static double meanDifference(const RigFrame& a, const RigFrame& b) {
        const Frame first = colourFrame(*a.frame, a.bayer);
        const Frame second = colourFrame(*b.frame, b.bayer);
        double sum = 0;
        for (std::size_t i = 0; i < first.bytes.size(); ++i) {
            sum += std::abs(first.bytes[i] - second.bytes[i]);
        }
        return sum / static_cast<double>(first.bytes.size());
    }

private Q_SLOTS:
    void eachRecordedFrameKeepsItsPose_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("raw") << "take.mkv";
        QTest::newRow("H.264") << "take.mp4";
    }

    void eachRecordedFrameKeepsItsPose() {
        QFETCH(QString, name);
        SimulatedInstallation room;
        room.editTruth().bayer = Bayer::Bggr;
        room.editTruth().noise = 0;
        room.calibrateLens();
        room.calibrateHead();
        const auto rig = room.connect();
        const Path file = room.scratch / toPath(name);
        Recorder recorder(rig, file, 30);
        QTRY_VERIFY_WITH_TIMEOUT(recorder.state().written > 0, patienceMs);
        rig->aim({3000, 0}, 40);
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().reading->panDeg > 10, patienceMs);
        const std::int64_t moving = rig->status().camera.received;
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().camera.received > moving + 2, patienceMs);
        recorder.stop();
        QTRY_VERIFY_WITH_TIMEOUT(recorder.state().ended, patienceMs);
        QVERIFY(!recorder.state().problem);

        Project played = room.project;
        chooseRecording(played, file);
        const auto source = openDeviceSource(played, DeviceSource::Use::Offline, warnings_);
        QCOMPARE(source->frameCount(), recorder.state().written);
        source->frameAt((source->frameCount() - 1) / source->framesPerSecond(), {});
        const RigFrame& last = source->shown();
        QCOMPARE(last.bayer, name.endsWith("mkv") ? Bayer::Bggr : Bayer::None);
        QVERIFY(last.reading->panDeg > 2);
        // The head is sent to the recorded pose, and must see the recorded picture there and only there.
        const double there = meanDifference(last, room.frameAimedAt(*rig, {last.reading->panDeg, 0}).value());
        const double beside = meanDifference(last, room.frameAimedAt(*rig, {last.reading->panDeg + 0.3, 0}).value());
        QVERIFY2(there < (name.endsWith("mkv") ? 0.1 : 0.8) * beside, qPrintable(QString::number(there / beside)));
        QVERIFY(warnings_.empty());
    }

    void playsRoundAndRoundAsADevice() {
        const auto rig = LiveRig::connect(
            threeFrames("Time (s);Frame;Pan;Tilt\r\n6,9;;0;1\r\n7,0;0;10;1\r\n7,1;1;20;1\r\n7,2;2;30;1\r\n"),
            warnings_);
        QVERIFY(!rig->canAim() && !rig->simulated());
        RigFrame frame;
        for (int count = 0; count < 7; ++count) {
            frame = rig->newestFrame(frame.number, patienceMs / 1000.0).value();
            QCOMPARE(frame.frame->type, SampleType::U16);
            QVERIFY(std::abs(frame.reading->panDeg - (frame.frame->bytes[0] - 5)) < 1e-3);
        }
    }

    void aTableThatDoesNotFitIsRefused() {
        const auto open = [&](const QByteArray& table) {
            std::ignore = openDeviceSource(threeFrames(table), DeviceSource::Use::Offline, warnings_);
        };
        VERIFY_REFUSED(open("seconds,frame,pan,tilt\n0,0,1,1\n1,1,1,1\n"), "has 2 frames, but the video has 3");
        VERIFY_REFUSED(open("seconds,frame,pan,tilt\n0,0,1,1\n1,1,1,1\n2,3,1,1\n"), "Line 4: frames must be numbered");
        VERIFY_REFUSED(open("seconds,frame,pan,tilt\n0,0,1,1\n2,1,1,1\n1,2,1,1\n"), "no later than");
        VERIFY_REFUSED(open("seconds,frame,pan,tilt\n0,0,1,\n"), "both pan and tilt");
        VERIFY_REFUSED(open("time (ms),frame,pan,tilt\n0,0,1,1\n"), "is in ms");
    }

    void aDiskThatRunsLowKeepsWhatWasRecorded() {
        const SimulatedInstallation room;
        const Recorder recorder(room.connect(), room.scratch / "take.mp4", 30, UINTMAX_MAX);
        QTRY_VERIFY_WITH_TIMEOUT(recorder.state().ended, patienceMs);
        QVERIFY(recorder.state().problem.value().cause.contains("nearly full"));
        Project played = room.project;
        chooseRecording(played, recorder.file());
        QCOMPARE(openDeviceSource(played, DeviceSource::Use::Offline, warnings_)->frameCount(), 1);
    }

    void aFileThatCannotBeWrittenEndsTheRecording() {
        const SimulatedInstallation room;
        const Recorder recorder(room.connect(), scratch_.write("plain", "x") / "take.mkv", 30);
        QTRY_VERIFY_WITH_TIMEOUT(recorder.state().ended, patienceMs);
        QVERIFY(recorder.state().problem->text().contains("plain"));
    }
};

PENUMBRA_TEST(RecordingTest)
#include "recording_test.moc"
