#include "capture/devices/consent.h"
#include "capture/devices/device_choices.h"
#include "capture/recording/pose_table.h"
#include "capture/trackers/wire.h"
#include "core/io/files.h"
#include "core/io/video_writer.h"
#include "render/session/live_loop.h"
#include "render/session/render_to_file.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <QSignalSpy>

using namespace penumbra;

class LiveLoopTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    static bool settles(const LiveLoop& live) {
        return QTest::qWaitFor([&] { return live.upToDate(); }, patienceMs);
    }

    static void startPaused(LiveLoop& live, const Project& project) {
        live.changeControls([](LiveControls& controls) { controls.playing = false; });
        live.start(project);
    }

    test::SmallScene scene_;

private Q_SLOTS:
    void theNewestEditWinsAndMatchesARender() {
        LiveLoop live;
        Project project = scene_.project;
        startPaused(live, project);
        for (int lights = 5; lights <= 40; ++lights) {
            project.settings.quality.lights = lights;
            live.setProject(project);
            QTest::qWait(5);
        }
        live.seek(0.7);
        QVERIFY(settles(live));
        QCOMPARE(live.status().loaded.probe->lightSet->lights.size(), 40U);

        Warnings warnings;
        renderToFile(project, {.output = scene_.path("cold.png"), .startSeconds = 0.7}, warnings);
        QVERIFY(live.picture()->picture == test::pictureIn(scene_.path("cold.png")));
    }

    void drawsOnlyWhileSomethingChanges() {
        LiveLoop live;
        live.start(scene_.project);
        const QSignalSpy pictures(&live, &LiveLoop::pictureChanged);
        QTRY_VERIFY_WITH_TIMEOUT(pictures.size() > 3, patienceMs);
        QVERIFY(live.picture()->seconds > 0);

        const auto rests = [&] {
            const bool settled = settles(live);
            const auto drawn = pictures.size();
            QTest::qWait(300);
            return settled && pictures.size() == drawn;
        };
        live.changeControls([](LiveControls& controls) { controls.playing = false; });
        QVERIFY(rests());

        Project motionless = scene_.project;
        motionless.virtualObjects.front().animation = {};
        live.setProject(motionless);
        live.changeControls([](LiveControls& controls) { controls.playing = true; });
        QVERIFY(rests());
    }

    void aFailureKeepsTheLastPicture() {
        LiveLoop live;
        startPaused(live, scene_.project);
        QVERIFY(settles(live));
        const auto good = live.picture();

        Project broken = scene_.project;
        broken.environment.file = scene_.path("absent.exr");
        live.setProject(broken);
        QVERIFY(settles(live));
        QVERIFY(live.status().problem && live.status().problem->file == broken.environment.file);
        QVERIFY(live.picture() == good);

        live.setProject(scene_.project);
        QVERIFY(settles(live));
        QVERIFY(!live.status().problem);
        QVERIFY(live.picture()->picture == good->picture);
    }

    void theGovernorActsOnlyWhilePlaying() {
        Project project = scene_.project;
        project.settings.governor = true;
        project.settings.targetFps = 1000;
        resizeLens(project.camera.lens, 640, 480);
        project.video = {};
        LiveLoop live;
        live.start(project);
        QTRY_VERIFY_WITH_TIMEOUT(live.picture() && live.picture()->quality != project.settings.quality, patienceMs);
        live.changeControls([](LiveControls& controls) { controls.playing = false; });
        QVERIFY(settles(live));
        QVERIFY(live.picture()->quality == project.settings.quality);
    }

    void aComparisonHasTheMosaicThatTheDeviceTells() {
        Frame blue(test::SmallScene::width, test::SmallScene::height, 1, SampleType::U8);
        for (int y = 0; y < blue.height; y += 2) {
            for (int x = 0; x < blue.width; x += 2) {
                blue.bytes[y * blue.width + x] = 200;
            }
        }
        const Path take = scene_.path("take.mkv");
        VideoWriter writer(take, blue.width, blue.height, 10, SampleType::U8);
        writer.write(blue);
        writer.write(blue);
        writer.finish();
        writeBytes(PoseTable::fileBeside(take), "seconds,frame,pan,tilt,bayer\n0,0,0,0,BGGR\n0.1,1,0,0,BGGR\n");
        Project project = scene_.project;
        chooseRecording(project, take);

        LiveLoop live;
        live.changeControls([&](LiveControls& controls) {
            controls.view = View::Video;
            controls.compareWith = project.settings.quality;
        });
        live.start(project);
        QTRY_VERIFY_WITH_TIMEOUT(live.picture() && live.picture()->latencyMs, patienceMs);
        const Frame& second = live.picture()->comparison->picture;
        const std::size_t middle = second.bytes.size() / 2 + second.rowBytes() / 2;
        QVERIFY(second.bytes[middle] < 50 && second.bytes[middle + 2] > 150);
    }

    void aCameraThatDoesNotAnswerIsClosedInTheBackground() {
        LiveLoop live;
        Wire mute = Wire::listenTcp("127.0.0.1", 0);
        Project filming = scene_.project;
        chooseCamera(filming, CameraDevice::Kind::Rtsp);
        filming.video.device.edit().address = "rtsp://127.0.0.1:" + std::to_string(mute.localPort()) + "/mute";
        Connection::of(*filming.video.device)->agree();
        startPaused(live, filming);
        QVERIFY(settles(live) && live.status().loaded.rig);
        const std::optional<Wire> caller = mute.accept(patienceMs / 1000.0);
        QVERIFY(caller);

        live.setProject(scene_.project);
        Stopwatch sinceLook;
        double longestMs = 0;
        const auto answered = [&] {
            longestMs = std::max(longestMs, std::exchange(sinceLook, {}).ms());
            return live.upToDate();
        };
        QVERIFY(QTest::qWaitFor(answered, patienceMs));
        QCOMPARE_LT(longestMs, 1500.0);
    }

    void everyLightCanBeTrimmedAlone() {
        LiveLoop live;
        startPaused(live, scene_.project);
        QVERIFY(settles(live));
        const ProbeChart& chart = *live.status().loaded.probe;
        for (int light = 0; light < static_cast<int>(chart.anchors.size()); ++light) {
            QCOMPARE(chart.lightSet->lightAt(chart.anchors[light]), light);
        }
    }
};

PENUMBRA_TEST(LiveLoopTest)
#include "live_loop_test.moc"
