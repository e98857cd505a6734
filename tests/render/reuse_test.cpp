#include "render/scene/quality_limits.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;

/// What is kept between frames saves work and never shows.
class ReuseTest : public QObject {
    Q_OBJECT

    static void furnish(test::Studio& studio) {
        studio.setProbe(test::TestSky(Rgb::Constant(0.2F)).addSun({1, -0.2F, 0.6F}, 2, Rgb::Constant(2)).map);
        studio.addReal(test::Studio::floor());
        studio.addReal(shapes::box({-1.2F, 0.5F, 0}, {-0.8F, 0.9F, 1}));
        studio.addMatt(shapes::box({-0.3F, -0.1F, 0}, {0.3F, 0.1F, 0.9F}), {0.6, 0, 0}, {0.8, 0.2, 0.2}).animation = {
            .spin = Spin(), .orbit = Orbit()};
        studio.addMatt(shapes::ball(0.25F, 32), {-0.3, 0, 0.25}, {0.2, 0.6, 0.8});
        studio.project.camera.sweep = {10, 3, 4};
    }

    /// The largest difference, in 8-bit levels, between the studio's picture and a new renderer's.
    static int differenceFromCold(test::Studio& studio, double seconds) {
        const Frame video = studio.flatVideo(0.4F);
        const Frame live = studio.renderWith(studio.renderer, video, SampleType::U8, seconds);
        Renderer fresh;
        const Frame cold = studio.renderWith(fresh, video, SampleType::U8, seconds);
        int worst = 0;
        for (std::size_t i = 0; i < live.bytes.size(); ++i) {
            worst = std::max(worst, std::abs(live.bytes[i] - cold.bytes[i]));
        }
        return worst;
    }

    static QStringList passes(const test::Studio& studio) {
        QStringList names;
        for (const PassTime& pass : studio.renderer.passTimes()) {
            names << pass.name;
        }
        return names;
    }

private Q_SLOTS:
    void aLiveFrameEqualsAColdOne() {
        test::Studio studio;
        furnish(studio);
        for (int frame = 0; frame < 20; ++frame) {
            studio.render(0.4F, frame * 0.15);
        }
        VERIFY_NEAR(differenceFromCold(studio, 3), 0, 1);
        // What went stale out of sight is drawn when the camera comes back to it.
        studio.turn = {19, 0};
        VERIFY_NEAR(differenceFromCold(studio, 3), 0, 1);
    }

    void aFaintNeighbourIsFollowedToWithinALevel() {
        test::Studio studio;
        furnish(studio);
        studio.project.camera.sweep = {};
        studio.project.virtualObjects[0].animation = {.spin = Spin()};
        studio.project.virtualObjects[1].model.placement.position = {0.4, -0.9, 0.25};
        for (int frame = 0; frame < 8; ++frame) {
            VERIFY_NEAR(differenceFromCold(studio, 0.5 + frame / 60.0), 0, 1);
        }
    }

    void eightBitsGiveWhatFloatsDo() {
        test::Studio studio;
        furnish(studio);
        Frame video(studio.project.camera.lens.width, studio.project.camera.lens.height, 4, SampleType::U8);
        for (std::size_t i = 0; i < video.bytes.size(); ++i) {
            video.bytes[i] = static_cast<std::uint8_t>(i * 37 % 251);
        }
        for (const Response::Curve curve : {Response::Curve::Srgb, Response::Curve::Gamma, Response::Curve::Linear}) {
            const Response& response = studio.project.video.response = {curve};
            const Frame levels = studio.renderWith(studio.renderer, video, SampleType::U8, 0.3);
            const RgbImage exact =
                test::Studio::linear(studio.renderWith(studio.renderer, video, SampleType::F32, 0.3));
            float worst = 0;
            for (std::size_t i = 0; i < 3 * exact.pixels.size(); ++i) {
                const float wanted = 255 * response.encode(std::min(exact.pixels[i / 3][i % 3], 1.0F));
                worst = std::max(worst, std::abs(levels.bytes[i / 3 * 4 + i % 3] - wanted));
            }
            VERIFY_NEAR(worst, 0, curve == Response::Curve::Linear ? 2.3 : 1.7);
        }
    }

    void noEditLeavesAnythingBehind() {
        test::Studio studio;
        furnish(studio);
        studio.render(0.4F, 1);
        Project& project = studio.project;
        std::vector<VirtualObject>& objects = project.virtualObjects;
        const std::vector<std::function<void()>> edits{
            [&] { objects[1].model.placement.position.y() = -0.2; },
            [&] { objects[1].material->emission = {2, 1, 0}; },
            [&] { objects[1].material->specular = 0.5; },
            [&] { objects[0].model.visible = false; },
            [&] { project.settings.trims.push_back({{1, -0.2, 0.6}, 0.3}); },
            [&] { project.settings.quality = {32, 5, 256, 2, false, 0.5, 8}; },
            [&] { project.realModels[1].placement.position.x() = 1; },
            [&] { project.camera.position.x() = 0.5; },
            [&] { objects.clear(); },
        };
        for (const auto& edit : edits) {
            edit();
            VERIFY_NEAR(differenceFromCold(studio, 1), 0, 1);
        }
    }

    void whatHasNotChangedIsNotComputedAgain() {
        test::Studio studio;
        furnish(studio);
        studio.render();
        const auto lights = studio.renderer.lights();
        studio.render(1, 0.5);
        QVERIFY(passes(studio).contains("maps"));
        QVERIFY(!passes(studio).contains("site"));

        studio.project.virtualObjects[0].animation = {};
        studio.render();
        studio.project.settings.exposureEv = 1;
        studio.render(1, 0.5);
        QCOMPARE(passes(studio), QStringList({"video", "composite"}));
        QCOMPARE(studio.renderer.lights(), lights);
    }

    void oddPlacementsGiveFinitePictures() {
        test::Studio studio;
        furnish(studio);
        VirtualObject& object = studio.project.virtualObjects[0];
        object.animation = {
            .keyframes = {{.seconds = 0, .scale = Vec3d::Ones()}, {.seconds = 1, .scale = Vec3d::Constant(1e-6)}},
            .loop = false};
        for (const Vec3d& position :
             {Vec3d(0, 0, 0), Vec3d(0, -3.5, 2.2), Vec3d(0, -9, 0), Vec3d(0, 0, -3), Vec3d(0, 900, 0)}) {
            object.model.placement.position = position;
            for (const double seconds : {0.0, 1.0}) {
                const RgbImage picture = studio.render(1, seconds);
                QVERIFY(std::ranges::all_of(
                    picture.pixels, [](const Rgb& pixel) { return pixel.allFinite() && pixel.maxCoeff() < 2; }));
            }
        }
    }

    void ruinousSettingsAreLoweredWithAWarning() {
        Project project;
        Warnings warnings;
        QVERIFY(affordableQuality(project, warnings) == Quality() && warnings.empty());
        project.settings.quality = {.lights = 256, .shadowLights = 128, .layerScale = 2, .softStep = 1};
        QCOMPARE(affordableQuality(project, warnings).softStep, 4);
        QCOMPARE(warnings.size(), 1U);
    }

    void theSoftStepStaysOneThatThePassesCanDraw() {
        Project project;
        project.camera.lens.width = 3840;
        project.camera.lens.height = 2160;
        project.settings.quality = {.lights = 1024, .shadowLights = 512};
        Warnings warnings;
        const Quality quality = affordableQuality(project, warnings);
        QCOMPARE(quality.softStep, 8);
        QVERIFY(quality.shadowLights > 128 && quality.shadowLights < 512);
        QCOMPARE(warnings.size(), 1U);
    }

    void aFailedOrCancelledProjectLeavesTheLastInForce() {
        test::Studio studio;
        furnish(studio);
        const Frame video = studio.flatVideo(0.4F);
        const Frame before = studio.renderWith(studio.renderer, video, SampleType::U8);
        Project broken = studio.project;
        broken.settings.quality.lights = 32;
        Warnings warnings;
        std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, studio.renderer.setProject(broken, warnings, {{}, stop.get_token()}));
        broken.virtualObjects[0].model.file += ".missing";
        QVERIFY_THROWS_EXCEPTION(InputError, studio.renderer.setProject(broken, warnings));
        studio.renderer.draw(video, {0, cameraFromWorld(studio.project.camera, 0)});
        QVERIFY(studio.renderer.picture() == before);
    }
};

PENUMBRA_TEST(ReuseTest)
#include "reuse_test.moc"
