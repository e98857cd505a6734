#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;

/// An object's own opacity and clock.
class FadingTest : public QObject {
    Q_OBJECT

    /// A hidden object, so that the indices are the project's; a slab; and a ball in the slab's shadow.
    static void furnish(test::Studio& studio) {
        studio.project.camera.lens = {160, 120, 150, 150, 79.5, 59.5};
        studio.project.settings.quality = {.lights = 16, .shadowLights = 4, .mapSize = 256};
        studio.setProbe(test::TestSky(Rgb::Constant(0.2F), 256).addSun({1, -0.2F, 0.6F}, 2, Rgb::Constant(2)).map);
        studio.addReal(test::Studio::floor());
        studio.addVirtual(shapes::ball(0.1F, 8)).model.visible = false;
        studio.addMatt(shapes::box({-0.1F, -0.4F, 0}, {0.1F, 0.4F, 0.9F}), {0.5, -0.2, 0}, {0.8, 0.2, 0.2});
        studio.addMatt(shapes::ball(0.25F, 16), {0.1, 0, 0.25}, {0.2, 0.6, 0.8});
    }

    static RgbImage draw(const test::Studio& studio, Renderer& renderer, const std::vector<ObjectState>& states,
                         double seconds = 0) {
        Warnings warnings;
        renderer.setProject(studio.project, warnings);
        renderer.draw(studio.flatVideo(0.4F),
                      {seconds, cameraFromWorld(studio.project.camera, 0), View::Composite, SampleType::F32, states});
        return test::Studio::linear(renderer.picture());
    }

    static float widestGap(const RgbImage& a, const RgbImage& b) {
        float worst = 0;
        for (std::size_t i = 0; i < a.pixels.size(); ++i) {
            worst = std::max(worst, (a.pixels[i] - b.pixels[i]).cwiseAbs().maxCoeff());
        }
        return worst;
    }

private Q_SLOTS:
    void anObjectFadesWithAllThatItDoes() {
        test::Studio studio;
        furnish(studio);
        const auto at = [&](float opacity) { return draw(studio, studio.renderer, {{}, {opacity}}); };
        const RgbImage whole = at(1);
        const RgbImage none = at(0);
        const float span = widestGap(whole, none);
        QVERIFY(span > 0.2F);
        RgbImage before = none;
        for (const float opacity : {0.001F, 0.25F, 0.5F, 0.75F, 0.999F, 1.0F}) {
            const RgbImage now = at(opacity);
            const bool tinyStep = opacity < 0.01F || opacity == 1;
            VERIFY_NEAR(widestGap(now, before), 0, (tinyStep ? 0.01 : 0.5) * span);
            before = now;
        }
        const RgbImage half = at(0.5F);
        // In its shadow on the floor, in its shadow on the ball, and on its own face.
        for (const Vec3& point : {Vec3(-0.5F, -0.28F, 0), Vec3(0.25F, -0.1F, 0.42F), Vec3(0.5F, -0.6F, 0.8F)}) {
            const float from = studio.at(none, point).z();
            const float to = studio.at(whole, point).z();
            QVERIFY(std::abs(to - from) > 0.05F);
            VERIFY_NEAR((studio.at(half, point).z() - from) / (to - from), 0.5, 0.1);
        }
        studio.project.virtualObjects[1].model.visible = false;
        // The grid of the site's light is fitted to all objects, and so is not quite the same without this one.
        VERIFY_NEAR(widestGap(at(1), none), 0, 0.008);
    }

    void whatHasFadedOutCostsNothing() {
        test::Studio studio;
        furnish(studio);
        studio.project.virtualObjects[1].animation.spin = Spin();
        draw(studio, studio.renderer, {});
        for (const double seconds : {1, 2}) {
            const RgbImage picture = draw(studio, studio.renderer, {{}, {0}, {0}}, seconds);
            VERIFY_NEAR(widestGap(picture, RgbImage(160, 120, Rgb::Constant(0.4F))), 0, 1e-3);
        }
        QCOMPARE(studio.renderer.passTimes().size(), 2U);
    }

    void aLiveFrameEqualsAColdOne() {
        test::Studio studio;
        furnish(studio);
        studio.project.virtualObjects[2].animation.bob = Bob();
        const std::vector<std::vector<ObjectState>> frames{{{}, {0}, {1}},         {{}, {0.3F}, {1}},
                                                           {{}, {0.6F}, {0.2F}},   {{}, {0.7F}, {1, 0.2}},
                                                           {{}, {0.8F}, {1, 0.2}}, {{}, {1}, {0}}};
        double seconds = 0;
        for (const std::vector<ObjectState>& states : frames) {
            seconds += 0.1;
            const RgbImage live = draw(studio, studio.renderer, states, seconds);
            if (states[1].opacity >= 0.6F && states[1].opacity != 0.7F) {
                Renderer fresh;
                VERIFY_NEAR(widestGap(live, draw(studio, fresh, states, seconds)), 0, 0.003);
            }
        }
    }

    void bothPipelinesFollowAnObjectsOwnClock() {
        test::Studio studio;
        furnish(studio);
        studio.project.virtualObjects[1].animation.spin = Spin();
        for (const bool classic : {false, true}) {
            studio.project.settings.classic = classic;
            const RgbImage later = draw(studio, studio.renderer, {}, 1);
            QVERIFY(widestGap(draw(studio, studio.renderer, {}), later) > 0.1F);
            VERIFY_NEAR(widestGap(draw(studio, studio.renderer, {{}, {1, 1.0}}, 7), later), 0, 0.003);
            QVERIFY(widestGap(draw(studio, studio.renderer, {{}, {0}}, 1), later) > 0.1F);
        }
    }
};

PENUMBRA_TEST(FadingTest)
#include "fading_test.moc"
