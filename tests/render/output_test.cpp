#include "core/frame_colour.h"
#include "core/io/layers/exr_channels.h"
#include "core/io/video_reader.h"
#include "core/io/video_writer.h"
#include "projects/records/daylight_setup.h"
#include "render/session/render_to_file.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

using namespace penumbra;
using test::pictureIn;
using test::SmallScene;

class OutputTest : public QObject {
    Q_OBJECT

    static int render(const SmallScene& scene, const QString& name, RenderOptions options = {}) {
        options.output = scene.path(name);
        Warnings warnings;
        return renderToFile(scene.project, options, warnings);
    }

    static void film(SmallScene& scene, int frames) {
        scene.project.video.file = scene.path("plate.mkv");
        VideoWriter writer(scene.project.video.file, SmallScene::width, SmallScene::height, 30);
        for (int i = 0; i < frames; ++i) {
            writer.write(SmallScene::plate(i));
        }
        writer.finish();
    }

    static RgbImage layerIn(const Path& file, const std::string& prefix) {
        RgbImage image(SmallScene::width, SmallScene::height, Rgb::Zero());
        for (int channel = 0; channel < 3; ++channel) {
            const Image<float> values = readExrChannel(file, prefix + "RGB"[channel]);
            for (std::size_t i = 0; i < values.pixels.size(); ++i) {
                image.pixels.at(i)[channel] = values.pixels[i];
            }
        }
        return image;
    }

private Q_SLOTS:
    void readsRangesAndNames() {
        QVERIFY(FrameRange::parse("100-199") == (FrameRange{100, 199}));
        QVERIFY(FrameRange::parse(" 7 ") == (FrameRange{7, 7}));
        QVERIFY(FrameRange::parse("12-") == (FrameRange{.first = 12}));
        for (const char* wrong : {"", "-", "-3", "5-2", "1-2-3", "a", "1.5", "1-99999999999"}) {
            QVERIFY2(!FrameRange::parse(wrong), wrong);
        }
        QVERIFY(!NumberedName::of("a#b/plain.png"));
        QCOMPARE(NumberedName::of("a/take #2 ###.png")->file(7), Path("a/take #2 007.png"));
        QCOMPARE(NumberedName::of("f.%05d.exr")->file(42), Path("f.00042.exr"));
        QCOMPARE(NumberedName::of("##.png")->file(1234), Path("1234.png"));
        QVERIFY(NumberedName::of("f##.png")->gives("x/f03.png") && !NumberedName::of("f##.png")->gives("f3.png"));
    }

    void aFrameOfARangeIsThatOfTheWholeRun() {
        SmallScene scene;
        film(scene, 9);
        scene.project.camera.sweep = {8, 2, 1};
        scene.project.settings.noise = 3;
        // At rest beside one that moves, its light is what a live loop would put off.
        scene.project.virtualObjects.push_back(
            {.model = {.file = scene.path("pyramid.glb"), .placement = {.position = {1.1, 0.3, 0}}}});
        for (const PanTilt& turn : {PanTilt(), PanTilt{14, 0}}) {
            QCOMPARE(render(scene, "whole/##.exr", {.turn = turn}), 9);
            QCOMPARE(render(scene, "part/##.exr", {.turn = turn, .frames = FrameRange{4, 8, 3}}), 2);
            for (const QString number : {"04", "07"}) {
                QVERIFY(pictureIn(scene.path("part/" + number + ".exr")) ==
                        pictureIn(scene.path("whole/" + number + ".exr")));
            }
        }
        QVERIFY(!exists(scene.path("part/05.exr")));
        QVERIFY(pictureIn(scene.path("whole/04.exr")) != pictureIn(scene.path("whole/07.exr")));

        QCOMPARE(render(scene, "part.mkv", {.frames = FrameRange{.first = 2, .step = 2}}), 4);
        QCOMPARE(render(scene, "#.png", {.frames = FrameRange{6, 6}}), 1);
        Warnings warnings;
        VideoReader video(scene.path("part.mkv"), false, warnings);
        QCOMPARE(video.framesPerSecond(), 15.0);
        QVERIFY(video.read(2) == pictureIn(scene.path("6.png")));
    }

    void refusesWhatCannotBeMeant() {
        SmallScene scene;
        QVERIFY_THROWS_EXCEPTION(InputError, render(scene, "one.png", {.frames = FrameRange{0, 3}}));
        QVERIFY_THROWS_EXCEPTION(InputError, render(scene, "one.png", {.layers = true}));
        QVERIFY_THROWS_EXCEPTION(InputError, render(scene, "one.exr", {.view = View::Ratio, .layers = true}));
        scene.project.video.file = scene.path("shot01.png");
        QVERIFY_THROWS_EXCEPTION(InputError, checkOutput(scene.project, scene.path("shot##.png")));
        QVERIFY(checkOutput(scene.project, scene.path("out/shot##.png")) == OutputKind::Numbered);

        film(scene, 3);
        QVERIFY_THROWS_EXCEPTION(InputError, render(scene, "#.png", {.frames = FrameRange{3, 5}}));
        Warnings warnings;
        QCOMPARE(renderToFile(scene.project, {.output = scene.path("#.png"), .frames = FrameRange{2, 5}}, warnings), 1);
        QCOMPARE(warnings.size(), 1U);
    }

    void keepsTheSkyCamerasFootage() {
        Project project;
        QVERIFY(checkOutput(project, "sky.mp4") == OutputKind::Video);
        project.daylight.edit().skyCamera = SkyCamera{.file = "sky.mp4"};
        QVERIFY_THROWS_EXCEPTION(InputError, checkOutput(project, "sky.mp4"));
    }

    void theLayersAddUpToTheComposite_data() {
        QTest::addColumn<bool>("classic");
        QTest::addColumn<double>("stops");
        QTest::newRow("default") << false << 0.0;
        QTest::newRow("brighter, with noise") << false << 0.5;
        QTest::newRow("classic") << true << 0.0;
    }

    void theLayersAddUpToTheComposite() {
        QFETCH(bool, classic);
        QFETCH(double, stops);
        SmallScene scene;
        scene.project.camera.lens.distortion = {-0.25, 0.08, 0.002, 0, 0};
        scene.project.virtualObjects[0].model.placement.position = {0.8, 0, 0};
        scene.project.settings.classic = classic;
        scene.project.settings.exposureEv = stops;
        scene.project.settings.noise = 4 * stops;
        render(scene, "whole.exr");
        render(scene, "layers.exr", {.layers = true});
        const Path file = scene.path("layers.exr");
        const RgbImage composite = layerIn(scene.path("whole.exr"), "");
        const RgbImage colour = layerIn(file, "");
        const RgbImage ratio = layerIn(file, "ratio.");
        const RgbImage plate = layerIn(file, "plate.");
        const Image<float> alpha = readExrChannel(file, "A");
        const RgbImage filmed = linearPicture(SmallScene::plate(0), Bayer::None, {});
        int covered = 0;
        int shaded = 0;
        int edges = 0;
        for (std::size_t i = 0; i < alpha.pixels.size(); ++i) {
            const auto errorOver = [&](const Rgb& behind) {
                const Rgb sum = behind.cwiseProduct(ratio.pixels[i]) * (1 - alpha.pixels[i]) + colour.pixels[i];
                return (sum - composite.pixels[i]).cwiseAbs().maxCoeff();
            };
            QVERIFY(errorOver(plate.pixels[i]) < 1e-5F);
            // With the compositor's own plate, only pixels on an object's outline differ.
            if (errorOver(filmed.pixels[i] * static_cast<float>(std::exp2(stops))) > 2e-4F) {
                QVERIFY(alpha.pixels[i] > 0 && alpha.pixels[i] < 1);
                ++edges;
            }
            covered += alpha.pixels[i] > 0.99F ? 1 : 0;
            shaded += alpha.pixels[i] == 0 && ratio.pixels[i].x() < 0.8F ? 1 : 0;
        }
        QVERIFY2(covered > 500 && shaded > 50 && edges < covered / 3,
                 qPrintable(QString("%1 %2 %3").arg(covered).arg(shaded).arg(edges)));

        const Image<float> depth = readExrChannel(file, "Z");
        for (const Vec3d& point : {Vec3d(0.8, -0.3, 0.4), Vec3d(-1.2, -0.5, 0)}) {
            const Vec3d seen = cameraFromWorld(scene.project.camera, 0) * point;
            const Vec2d pixel = scene.project.camera.lens.project(seen);
            QVERIFY(std::abs(depth.at(qRound(pixel.x()), qRound(pixel.y())) - seen.z()) < 0.06);
        }
        QVERIFY(std::isinf(depth.at(80, 0)));
    }
};

PENUMBRA_TEST(OutputTest)
#include "output_test.moc"
