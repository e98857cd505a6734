#include "capture/devices/device_clock.h"
#include "capture/trackers/freed.h"
#include "core/io/files.h"
#include "core/io/video_reader.h"
#include "projects/records/devices.h"
#include "render/session/live_loop.h"
#include "render/show/show_check.h"
#include "render/show/show_control.h"
#include "tests/capture/far_end.h"
#include "tests/render/show_scene.h"
#include "tests/support/registry.h"

using namespace penumbra;

class ShowControlTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    struct Rehearsal {
        explicit Rehearsal(const std::function<void(Rehearsal&)>& prepare = {}) {
            scene.project.show = Record(test::smallPlan());
            scene.project.settings.targetFps = 5;
            scene.project.video.framesPerSecond = 5;
            if (prepare) {
                prepare(*this);
            }
            show.log().setFile(scene.path("show.log"));
            show.output().setFolder(scene.path("out"));
            live.start(scene.project);
            show.begin(scene.project, "Test");
        }

        [[nodiscard]] QString log() const { return QString::fromUtf8(readBytes(scene.path("show.log"))); }
        [[nodiscard]] bool shows(const Frame& frame) const {
            return show.heldPicture() && *show.heldPicture() == frame;
        }

        test::SmallScene scene;
        LiveLoop live;
        ShowControl show{live};
    };

    static std::shared_ptr<const Frame> flat(int level) {
        auto frame = std::make_shared<Frame>(64, 48, 4, SampleType::U8);
        std::ranges::fill(frame->bytes, level);
        return frame;
    }

private Q_SLOTS:
    void aFadeEndsWhilePausedAndLoadsNothing() {
        Rehearsal at([](Rehearsal& it) { it.scene.project.show.edit().cues[0].fadeSeconds = 0.6; });
        at.show.set(ShowSwitch::Pause, true);
        QTRY_VERIFY_WITH_TIMEOUT(at.shows(test::SmallScene::plate(0)), patienceMs);
        bool loaded = false;
        connect(&at.live, &LiveLoop::statusChanged, &at.live, [&] { loaded = true; });
        at.show.next();
        QTRY_VERIFY_WITH_TIMEOUT(!at.shows(test::SmallScene::plate(0)), patienceMs);
        at.show.previous();
        QTRY_VERIFY_WITH_TIMEOUT(at.shows(test::SmallScene::plate(0)), patienceMs);
        at.show.previous();
        QCOMPARE(at.show.player().cue(), 0);
        QVERIFY(!loaded);
    }

    void aLoopComesRound() {
        Rehearsal at([](Rehearsal& it) {
            it.scene.project.show.edit().loops = true;
            for (Cue& cue : it.scene.project.show.edit().cues) {
                cue.holdSeconds = 0.1;
            }
        });
        QTRY_VERIFY_WITH_TIMEOUT(at.log().count("Cue 1: Empty") >= 2, patienceMs);
        QVERIFY(at.log().contains("Cue 3: Still"));
        at.show.set(ShowSwitch::Blackout, true);
        const QString before = at.log();
        QTest::qWait(500);
        QCOMPARE(at.log(), before);
    }

    void aFileThatComesBackIsDrawn() {
        Rehearsal at([](Rehearsal& it) { std::filesystem::rename(it.scene.path("probe.exr"), it.scene.path("away")); });
        QTRY_VERIFY_WITH_TIMEOUT(at.log().contains("probe.exr"), patienceMs);
        std::filesystem::rename(at.scene.path("away"), at.scene.path("probe.exr"));
        QTRY_VERIFY_WITH_TIMEOUT(at.shows(test::SmallScene::plate(0)), patienceMs);
    }

    void aLostTrackerIsHeldAndLogged() {
        std::optional<test::FarEnd> line;
        Rehearsal at([&](Rehearsal& it) {
            Project& project = it.scene.project;
            line.emplace(it.scene.path("line"));
            project.video.file.clear();
            project.video.device = Record(CameraDevice{.kind = CameraDevice::Kind::Genicam,
                                                       .address = fakeGenicamCamera,
                                                       .size = {test::SmallScene::width, test::SmallScene::height}});
            project.tracker = Record(TrackerDevice{.link = TrackerDevice::Link::Serial, .address = line->name()});
        });
        double panDeg = 3;
        QTimer sending;
        connect(&sending, &QTimer::timeout, &sending, [&] { line->send(encodeFreeD({.panDeg = panDeg})); });
        sending.start(20);
        const auto drawnPan = [&] {
            return at.live.picture() && at.live.picture()->reading ? at.live.picture()->reading->panDeg : 0;
        };
        QTRY_COMPARE_WITH_TIMEOUT(drawnPan(), 3.0, patienceMs);
        sending.stop();
        QTRY_VERIFY_WITH_TIMEOUT(at.show.health().trouble().contains("tracker is lost"), patienceMs);
        const auto held = at.live.picture();
        QTRY_VERIFY_WITH_TIMEOUT(at.live.picture() != held, patienceMs);
        QCOMPARE(drawnPan(), 3.0);
        panDeg = 4;
        sending.start();
        QTRY_COMPARE_WITH_TIMEOUT(drawnPan(), 4.0, patienceMs);
        QTRY_VERIFY_WITH_TIMEOUT(at.log().contains("The tracker is back after"), patienceMs);
    }

    void aRecordingRunsInRealTime() {
        const test::SmallScene scene;
        // Times ahead of the clock, so that no load can make the writer late.
        const double began = deviceSeconds() + 1000;
        {
            ShowRecorder recorder(scene.path("show.mkv"), 10, flat(10), began);
            recorder.add(flat(20), began + 0.21);
            recorder.add(flat(30), began + 0.25);
            recorder.add(std::make_shared<Frame>(8, 8, 4, SampleType::U8), began + 0.45);
            recorder.add(flat(40), began + 0.75);
            recorder.stop(began + 0.95);
        }
        Warnings warnings;
        VideoReader video(scene.path("show.mkv"), false, warnings, {});
        QList<int> levels;
        for (int index = 0; index < video.frameCount(); ++index) {
            levels << video.read(index).bytes[0];
        }
        QCOMPARE(levels, QList({10, 10, 10, 30, 30, 30, 30, 30, 40, 40}));
    }

    void aDiskThatRunsLowKeepsWhatWasRecorded() {
        const test::SmallScene scene;
        const ShowRecorder recorder(scene.path("show.mp4"), 10, flat(10), deviceSeconds(), UINTMAX_MAX);
        QTRY_VERIFY_WITH_TIMEOUT(recorder.state().ended, patienceMs);
        QVERIFY(recorder.state().problem.value().cause.contains("nearly full"));
        Warnings warnings;
        QCOMPARE(VideoReader(recorder.file(), false, warnings).frameCount(), 1);
    }

    void aWriterThatIsLateSkips() {
        const test::SmallScene scene;
        ShowRecorder recorder(scene.path("show.mp4"), 10, flat(10), deviceSeconds() - 100);
        recorder.stop(deviceSeconds());
        QTRY_VERIFY_WITH_TIMEOUT(recorder.state().ended, patienceMs);
        const ShowRecorder::State state = recorder.state();
        QVERIFY(!state.problem && state.written < 30 && state.written + state.missed >= 1000);
    }

    void anOutputThatFailsIsLogged() {
        Rehearsal at;
        writeBytes(at.scene.path("out"), "a file where the folder should be");
        QTRY_VERIFY_WITH_TIMEOUT(at.show.heldPicture(), patienceMs);
        at.show.takeScreenshot();
        at.show.set(ShowSwitch::Record, true);
        QTRY_VERIFY_WITH_TIMEOUT(!at.show.output().busy(), patienceMs);
        QVERIFY(at.log().contains("No screenshot") && at.log().contains("The recording failed"));
    }

    void theCheckNamesEveryMissingFile() {
        test::SmallScene scene;
        scene.project.show = Record(ShowPlan{{{"Empty"}}});
        const auto count = [](const ShowFindings& findings, ShowFinding::Topic topic, ShowFinding::Grade grade) {
            return std::ranges::count_if(findings,
                                         [&](const auto& it) { return it.topic == topic && it.grade == grade; });
        };
        scene.project.settings.targetFps = 1e6;
        const ShowFindings slow = tryShow(scene.project);
        QCOMPARE(worstOf(slow), ShowFinding::Grade::Warning);
        QCOMPARE(count(slow, ShowFinding::Topic::FrameRate, ShowFinding::Grade::Warning), 1);
        QCOMPARE(count(slow, ShowFinding::Topic::Cues, ShowFinding::Grade::Warning), 1);
        std::filesystem::remove(scene.path("probe.exr"));
        std::filesystem::remove(scene.path("pyramid.glb"));
        QCOMPARE(count(tryShow(scene.project), ShowFinding::Topic::Assets, ShowFinding::Grade::Failed), 2);
    }

    void aSuspensionEndsTheLoading() {
        const test::SmallScene scene;
        LiveLoop live;
        live.changeControls([](LiveControls& controls) { controls.suspended = true; });
        live.start(scene.project);
        QTRY_VERIFY_WITH_TIMEOUT(!live.status().loading, patienceMs);
        QVERIFY(!live.picture());

        Project heavy = scene.project;
        heavy.settings.quality = {.lights = 4096, .shadowLights = 1024};
        live.setProject(heavy);
        live.changeControls([](LiveControls& controls) { controls.suspended = false; });
        QTRY_VERIFY_WITH_TIMEOUT(live.status().loading || live.picture(), patienceMs);
        live.changeControls([](LiveControls& controls) { controls.suspended = true; });
        QTRY_VERIFY_WITH_TIMEOUT(!live.status().loading, patienceMs);
    }
};

PENUMBRA_TEST(ShowControlTest)
#include "show_control_test.moc"
