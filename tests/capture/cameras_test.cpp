#include "capture/devices/consent.h"
#include "capture/devices/device_source.h"
#include "capture/devices/live_rig.h"
#include "tests/capture/rtsp_server.h"
#include "tests/core/fixtures.h"

#include <QSize>

#include <numeric>

using namespace penumbra;
using namespace penumbra::test;

class CamerasTest : public QObject {
    Q_OBJECT
    using Kind = CameraDevice::Kind;
    static constexpr int patienceMs = 120000;
    Scratch scratch_;
    Warnings warnings_;

    static Project filming(const CameraDevice& device) { return {.video = {.device = Record(device)}}; }

    std::shared_ptr<LiveRig> runPipeline(const std::string& pipeline, Bayer bayer = Bayer::None) {
        Project project = filming({.kind = Kind::Gstreamer, .address = pipeline});
        project.video.bayer = bayer;
        Connection::of(*project.video.device)->agree();
        return LiveRig::connect(project, warnings_);
    }

    QString complaintAbout(const CameraDevice& device) {
        if (const std::optional<Connection> connection = Connection::of(device)) {
            connection->agree();
        }
        return refusalOf([&] { std::ignore = CameraDrivers::load().open({device}); });
    }

private Q_SLOTS:
    void aStrangersPipelineWaitsForAgreement() {
        const Path trace = scratch_.write("trace", "untouched");
        const Project project = filming(
            {.kind = Kind::Gstreamer,
             .address = "videotestsrc is-live=true pattern=red ! video/x-raw,width=64,height=48 ! tee name=t t. ! queue"
                        " ! filesink location=\"" +
                        trace.string() + "\" t. ! queue"});
        const auto rig = LiveRig::connect(project, warnings_);
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().camera.problem, patienceMs);
        QVERIFY(rig->status().camera.problem->cause.contains("wants to run the GStreamer pipeline"));
        QCOMPARE(readBytes(trace), "untouched");

        Connection::of(*project.video.device)->agree();
        const RigFrame frame = rig->newestFrame(0, patienceMs / 1000.0).value();
        QCOMPARE(QSize(frame.frame->width, frame.frame->height), QSize(64, 48));
        const std::vector<std::uint8_t>& red = frame.frame->bytes;
        QVERIFY(red[0] > 245 && red[1] < 10 && red[2] < 10 && red[3] == 255);
        QVERIFY(!frame.reading && !rig->canAim() && !rig->overrideExposure(0.01));
    }

    void aSlowReaderGetsTheNewestFrameAndNoQueue() {
        const auto rig = runPipeline("videotestsrc is-live=true ! video/x-raw,width=64,height=48,framerate=60/1");
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().camera.received > 10, patienceMs);
        QVERIFY(rig->newestFrame(0, 0).value().number >= 10);
        QVERIFY(rig->status().camera.dropped >= 9);
    }

    void aLostCameraHoldsItsFrameAndComesBack() {
        const auto rig = runPipeline("videotestsrc is-live=true num-buffers=3 ! video/x-raw,width=64,height=48");
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().camera.losses > 0, patienceMs);
        const RigFrame held = rig->newestFrame(0, 0).value();
        QVERIFY(rig->newestFrame(held.number, patienceMs / 1000.0));
    }

    void aRenderDoesNotTakeALostCamerasFrame() {
        const std::string pipeline = "videotestsrc is-live=true num-buffers=9 ! video/x-raw,width=64,height=48";
        const auto rig = runPipeline(pipeline);
        Project project = filming({.kind = Kind::Gstreamer, .address = pipeline});
        project.camera.lens = {64, 48};
        const auto source = openDeviceSource(project, DeviceSource::Use::Offline, warnings_);
        RigStatus lost;
        const auto isLost = [&] {
            lost = rig->status();
            return lost.camera.problem && lost.frame;
        };
        QVERIFY(QTest::qWaitFor(isLost, patienceMs));
        source->frameAt(0, Pose::Identity());
        QVERIFY(source->shown().number > lost.frame->number);
    }

    void rtspGivesVideoAndComesBack() {
        SKIP_WITHOUT_FFMPEG();
        RtspServer server(runFfmpeg({"-f", "lavfi", "-i", "color=blue:size=64x48", "-frames:v", "1", "-c:v", "libx264",
                                     "-tune", "zerolatency", "-f", "h264", "-"}));
        const Project project = filming({.kind = Kind::Rtsp, .address = server.address()});
        Connection::of(*project.video.device)->agree();
        const auto rig = LiveRig::connect(project, warnings_);
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().frame, patienceMs);
        const Frame blue = *rig->status().frame->frame;
        QVERIFY(blue.width == 64 && blue.bytes[0] < 10 && blue.bytes[2] > 240);
        server.hangUp();
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().camera.losses > 0, patienceMs);
        QTRY_COMPARE_WITH_TIMEOUT(rig->status().camera.state, DeviceStatus::State::Running, patienceMs);
        server.hangUp();
    }

    void aPipelineMayDeliverAMosaic() {
        const auto rig = runPipeline(
            "videotestsrc is-live=true pattern=red ! video/x-bayer,format=grbg,width=64,height=48", Bayer::Grbg);
        const RigFrame frame = rig->newestFrame(0, patienceMs / 1000.0).value();
        QCOMPARE(frame.bayer, Bayer::Grbg);
        QCOMPARE(frame.frame->channels, 1);
        QVERIFY(frame.frame->bytes[0] < 10 && frame.frame->bytes[1] > 245 && frame.frame->bytes[64] < 10);
    }

    void aravisGivesRawBayerAndObeysTheExposure() {
        Project project = filming({.kind = Kind::Genicam,
                                   .address = fakeGenicamCamera,
                                   .size = {128, 96},
                                   .controls = {.exposureMs = 8, .gain = 0}});
        project.video.bayer = Bayer::Gbrg;
        const auto rig = LiveRig::connect(project, warnings_);
        const auto exposedFor = [&](double seconds) {
            RigFrame frame;
            while (std::abs(frame.exposureSeconds - seconds) > 1e-9 && frame.number < 2000) {
                frame = rig->newestFrame(frame.number, patienceMs / 1000.0).value();
            }
            return frame;
        };
        const auto sumOf = [](const RigFrame& frame) {
            return std::accumulate(frame.frame->bytes.begin(), frame.frame->bytes.end(), 0.0);
        };
        const RigFrame bright = exposedFor(0.008);
        QCOMPARE(QSize(bright.frame->width, bright.frame->height), QSize(128, 96));
        QCOMPARE(bright.frame->channels, 1);
        QCOMPARE(bright.bayer, Bayer::Gbrg);
        QCOMPARE(rig->status().cameraState.values.exposureMs, 8);

        QVERIFY(rig->overrideExposure(0.0005));
        QVERIFY(sumOf(exposedFor(0.0005)) < 0.6 * sumOf(bright));
        QVERIFY(rig->overrideExposure(std::nullopt));
        project.video.device.edit().controls.gain = 3;
        rig->follow(project, warnings_);
        QTRY_COMPARE_WITH_TIMEOUT(rig->status().cameraState.values.gain, 3, patienceMs);
        QCOMPARE(rig->status().cameraState.values.exposureMs, 8);
        QCOMPARE(rig->status().camera.losses, 0);
    }

    void whatCannotBeOpenedSaysWhy() {
        const std::string plain = scratch_.write("video0", "no camera").string();
        QVERIFY(complaintAbout({.kind = Kind::V4l2, .address = plain}).contains("cannot be opened"));
        QVERIFY(complaintAbout({.kind = Kind::Rtsp, .address = plain}).contains("no RTSP address"));
        QVERIFY(complaintAbout({.kind = Kind::Gstreamer, .address = "nosuchsource"}).contains("\"nosuchsource\""));
        QVERIFY(complaintAbout({.kind = Kind::Gstreamer, .address = "filesrc location=\"" + plain + ".absent\""})
                    .contains("does not start"));
        QVERIFY(complaintAbout({.kind = Kind::Firewire, .address = "first"}).contains("number on the bus"));
        QVERIFY(complaintAbout({.kind = Kind::Genicam}).contains("No GenICam camera is chosen"));
    }

    void aPasswordIsNeverShown() {
        const CameraDevice device{.kind = Kind::Rtsp, .address = "rtsp://admin:s3@cret@camera.invalid/live"};
        QCOMPARE(Connection::of(device)->description(), "connect to the camera rtsp://admin:***@camera.invalid/live");
    }
};

PENUMBRA_TEST(CamerasTest)
#include "cameras_test.moc"
