#include "core/io/layers/exr_channels.h"
#include "core/io/video_reader.h"
#include "core/io/video_writer.h"
#include "tests/app/program_run.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <csignal>

using namespace penumbra;
using test::pictureIn;
using test::ProgramRun;
using test::SmallScene;

class RenderCommandTest : public QObject {
    Q_OBJECT

    static ProgramRun render(const SmallScene& scene, const QString& output, const QStringList& options = {}) {
        return ProgramRun(QStringList{"render", toQString(scene.write()), "-o", toQString(scene.path(output))} +
                          options);
    }

    static Frame picture(const SmallScene& scene, const QStringList& options = {}) {
        return render(scene, "out.png", options).status() == 0 ? pictureIn(scene.path("out.png")) : Frame();
    }

private Q_SLOTS:
    void makesTheFolderAndSaysNothing() {
        const SmallScene scene;
        ProgramRun run = render(scene, "new/folder/out.exr", {"--shadows", "maps"});
        VERIFY_DONE(run);
        QCOMPARE(run.output() + run.errors(), QString());
        const Frame result = pictureIn(scene.path("new/folder/out.exr"));
        QVERIFY(result.type == SampleType::F32 && result.width == SmallScene::width);
    }

    void rendersARangeOfLayers() {
        const SmallScene scene;
        ProgramRun run = render(scene, "f###.exr", {"--frames", "200-204", "--every", "4", "--layers"});
        VERIFY_DONE(run);
        QCOMPARE(readExrChannel(scene.path("f204.exr"), "ratio.G").width, SmallScene::width);
        QVERIFY(exists(scene.path("f200.exr")) && !exists(scene.path("f201.exr")));
        ProgramRun backward = render(scene, "f###.png", {"--frames", "9-3"});
        VERIFY_RUN_REFUSED(backward, "9-3");
        ProgramRun unnumbered = render(scene, "f.png", {"--frames", "3-9"});
        VERIFY_RUN_REFUSED(unnumbered, "####");
    }

    void optionsChangeThePicture() {
        SmallScene scene;
        scene.project.presets.push_back({"draft", {.lights = 2, .shadowLights = 1}});
        const Frame plain = picture(scene);
        QVERIFY(plain != SmallScene::plate(0));
        for (const QString options : {"--time 1", "--classic", "--lights 2", "--preset draft", "--exposure 1",
                                      "--noise 5", "--softness 4", "--view ratio"}) {
            const Frame changed = picture(scene, options.split(' '));
            QVERIFY2(changed.width == plain.width && changed != plain, qPrintable(options));
        }
        QVERIFY(picture(scene, {"--view", "video"}) == SmallScene::plate(0));
    }

    void onlyAnExplicitExcessOfShadowsIsWarnedOf() {
        const SmallScene scene;
        ProgramRun alone = render(scene, "alone.png", {"--lights", "2"});
        VERIFY_DONE(alone);
        QCOMPARE(alone.errors(), QString());
        ProgramRun both = render(scene, "both.png", {"--lights", "2", "--shadow-lights", "9"});
        VERIFY_DONE(both);
        QCOMPARE(both.errors().count("warning"), 1);
        QVERIFY(pictureIn(scene.path("alone.png")) == pictureIn(scene.path("both.png")));
    }

    void sixteenBitsComeOutBitForBit() {
        SmallScene scene;
        scene.project.virtualObjects.clear();
        Frame deep(SmallScene::width, SmallScene::height, 4, SampleType::U16);
        std::mt19937 random(1);
        for (std::size_t i = 0; i < deep.bytes.size(); ++i) {
            deep.bytes[i] = i % 8 >= 6 ? 255 : random();
        }
        writePicture(scene.project.video.file, deep);
        QVERIFY(picture(scene) == deep);
    }

    void aVideoComesOutBitForBit() {
        constexpr int frames = 7;
        SmallScene scene;
        scene.project.virtualObjects.clear();
        scene.project.video.file = scene.path("in.mkv");
        VideoWriter writer(scene.project.video.file, SmallScene::width, SmallScene::height, 24);
        for (int index = 0; index < frames; ++index) {
            writer.write(SmallScene::plate(index));
        }
        writer.finish();

        ProgramRun run = render(scene, "out.mkv", {"--time", "0.1"});
        VERIFY_DONE(run);
        Warnings warnings;
        VideoReader result(scene.path("out.mkv"), false, warnings);
        QCOMPARE(result.frameCount(), frames);
        QCOMPARE(result.framesPerSecond(), 24.0);
        for (int index = 0; index < frames; ++index) {
            QVERIFY(result.read(index) == SmallScene::plate(index));
        }
    }

    void aSequenceKeepsItsNames() {
        SmallScene scene;
        scene.project.virtualObjects.clear();
        scene.project.video = {.frames = {{scene.path("noon.png")}, {scene.path("dusk.png")}}};
        writePicture(scene.path("noon.png"), SmallScene::plate(1));
        writePicture(scene.path("dusk.png"), SmallScene::plate(2));
        ProgramRun run = render(scene, "frames");
        VERIFY_DONE(run);
        QVERIFY(pictureIn(scene.path("frames/noon.png")) == SmallScene::plate(1));
        QVERIFY(pictureIn(scene.path("frames/dusk.png")) == SmallScene::plate(2));
        ProgramRun inPlace = render(scene, ".");
        VERIFY_RUN_REFUSED(inPlace, "would replace");
    }

    void aStillBecomesAnAnimation() {
        const SmallScene scene;
        ProgramRun run = render(scene, "out.mp4", {"--seconds", "0.3"});
        VERIFY_DONE(run);
        Warnings warnings;
        QCOMPARE(VideoReader(scene.path("out.mp4"), false, warnings).frameCount(), 9);
    }

    void anInterruptLeavesNoFile() {
        const SmallScene scene;
        ProgramRun run = render(scene, "long/out.mkv", {"--seconds", "100000"});
        QTRY_VERIFY_WITH_TIMEOUT(exists(scene.path("long")) && !is_empty(scene.path("long")), 120'000);
        QVERIFY(run.process().processId() > 0);
        kill(static_cast<pid_t>(run.process().processId()), SIGINT);
        QCOMPARE(run.status(), 1);
        QVERIFY(run.errors().contains("Cancelled"));
        QVERIFY(is_empty(scene.path("long")));
    }

    void withNoDisplayTheDemoGoesToAFile() {
        const QTemporaryDir cache;
        ProgramRun run({}, {"XDG_CACHE_HOME=" + cache.path()});
        VERIFY_DONE(run);
        const QString file = run.output().section('\n', 0, 0).section(" rendered to ", 1);
        QVERIFY2(file.startsWith(cache.path()), qPrintable(run.output()));
        QVERIFY(pictureIn(toPath(file)).width > 0);
    }
};

PENUMBRA_TEST(RenderCommandTest)
#include "render_test.moc"
