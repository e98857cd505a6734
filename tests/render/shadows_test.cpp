#include "capture/simulated/path_tracer.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;

class ShadowsTest : public QObject {
    Q_OBJECT

    static constexpr float skyRadiance = 0.1F;

    /// A black floor under a blue sky, with a sun at 45 degrees in the east that gives the floor an irradiance of 1.
    static void sunlight(test::Studio& studio, float radiusDeg = 0.7F) {
        test::TestSky sky(Rgb(0.5F, 1, 2) * skyRadiance);
        sky.addSun({1, 0, 1}, radiusDeg, Rgb::Constant(std::sqrt(2.0F)));
        std::fill(sky.map.pixels.begin() + std::ssize(sky.map.pixels) / 2, sky.map.pixels.end(), Rgb::Zero());
        studio.setProbe(sky.map);
        studio.addReal(test::Studio::floor());
    }

    static Mesh painted(Mesh mesh, const Rgb& albedo) {
        mesh.material = shapes::matte(albedo);
        return mesh;
    }

private Q_SLOTS:
    void aShadowHasTheColourOfTheLightThatIsLeft() {
        test::Studio studio;
        sunlight(studio);
        studio.addMatt(shapes::ball(0.2F, 32), {1, 0, 1.5}, Vec3d::Zero());
        for (const bool classic : {false, true}) {
            studio.project.settings.classic = classic;
            const RgbImage picture = studio.render();
            const Rgb sky = Rgb(0.5F, 1, 2) * skyRadiance * pi;
            for (int channel = 0; channel < 3; ++channel) {
                // The classic pipeline spends its 16 maps on parts of the sun, and misses some.
                VERIFY_NEAR(studio.at(picture, {-0.5F, 0, 0})[channel], sky[channel] / (sky[channel] + 1),
                            classic ? 0.4 : 0.015);
                VERIFY_NEAR(studio.at(picture, {-0.5F, -1, 0})[channel], 1, 0.01);
            }
        }
    }

    void aRealShadowIsNotDarkenedAgain() {
        test::Studio studio;
        sunlight(studio);
        studio.project.environment.position = {0, 0, 3};
        // The roof's shadow covers the half of the ball's shadow in which y is above 0.
        studio.addReal(shapes::box({1, 0, 2}, {2, 1, 2.02F}));
        studio.addMatt(shapes::ball(0.25F, 32), {1, 0, 1.5}, Vec3d::Zero());
        for (const bool classic : {false, true}) {
            studio.project.settings.classic = classic;
            const RgbImage picture = studio.render();
            VERIFY_NEAR(studio.at(picture, {-0.5F, 0.12F, 0}).y(), 1, 0.02);
            QVERIFY(studio.at(picture, {-0.5F, -0.12F, 0}).y() < 0.65F);
        }
    }

    void twoVirtualShadowsAreNoDarkerThanOne() {
        test::Studio studio;
        sunlight(studio);
        studio.addMatt(shapes::ball(0.2F, 32), {1, 0, 1.5}, Vec3d::Zero());
        const float one = studio.at(studio.render(), {-0.5F, 0, 0}).y();
        studio.addMatt(shapes::ball(0.2F, 32), {1.5, 0, 2}, Vec3d::Zero());
        VERIFY_NEAR(studio.at(studio.render(), {-0.5F, 0, 0}).y(), one, 0.005);
    }

    void realAndVirtualObjectsShadeAVirtualOne() {
        test::Studio studio;
        studio.project.environment.position = {0, 0, 3};
        studio.setProbe(test::TestSky(Rgb::Zero()).addSun({1, 0, 1}, 0.7F, Rgb::Constant(pi * std::sqrt(2.0F))).map);
        studio.project.settings.quality.bounce = false;
        studio.addMatt(shapes::box({-1, -1, 0}, {1, 1, 0.1F}), Vec3d::Zero(), Vec3d::Constant(0.5));
        studio.addReal(shapes::moved(shapes::ball(0.2F, 32), {1.5F, 0.5F, 1.6F}));
        studio.addMatt(shapes::ball(0.2F, 32), {1.5, -0.5, 1.6}, Vec3d::Zero());
        const RgbImage picture = studio.render();
        VERIFY_NEAR(studio.at(picture, {0, 0, 0.1F}).x(), 0.5, 0.01);
        VERIFY_NEAR(studio.at(picture, {0, 0.5F, 0.1F}).x(), 0, 0.01);
        VERIFY_NEAR(studio.at(picture, {0, -0.5F, 0.1F}).x(), 0, 0.01);
    }

    void aRealObjectHidesAVirtualOne() {
        test::Studio studio;
        studio.addReal(shapes::box({0, -1.1F, 0}, {2, -1, 3}));
        studio.addVirtual(shapes::ball(0.5F, 32)).material = {.albedo = Vec3d::Zero(), .emission = {0, 0, 5}};
        for (const bool classic : {false, true}) {
            studio.project.settings.classic = classic;
            studio.project.virtualObjects[0].material->albedo = Vec3d(0, 0, classic ? 1 : 0);
            const RgbImage picture = studio.render(0);
            QVERIFY(studio.at(picture, {-0.03F, 0, 0}).z() > 0.1F);
            QCOMPARE(studio.at(picture, {0.03F, 0, 0}).z(), 0.0F);
        }
    }

    void aShadowIsAsSoftAsItsLightAndMeetsTheFoot() {
        for (const float radiusDeg : {2.0F, 5.0F, 10.0F}) {
            test::Studio studio;
            const RgbImage sky = test::TestSky(Rgb::Zero()).addSun({1, 0, 0.7F}, radiusDeg, Rgb::Ones()).map;
            studio.setProbe(sky);
            studio.addReal(test::Studio::floor());
            const Mesh wall = painted(shapes::box({0.7F, -0.3F, 0}, {0.8F, 0.7F, 1.3F}), Rgb::Zero());
            studio.addMatt(wall, Vec3d::Zero(), Vec3d::Zero());
            studio.project.camera.position = {-1.5, -2.5, 3};
            const RgbImage picture = studio.render();
            const Model model{{wall}};
            const Model nothing{{painted(shapes::moved(wall, {0, 0, -5}), Rgb::Zero())}};
            const PathTracer tracer(model, &sky, 0);
            const float open = PathTracer(nothing, &sky, 0).irradiance(Vec3::Zero(), Vec3::UnitZ(), 512).x();
            for (int step = 0; step < 20; ++step) {
                const Vec3 point(-0.3F, -0.6F + 0.03F * step, 0);
                VERIFY_NEAR(studio.at(picture, point).x(), tracer.irradiance(point, Vec3::UnitZ(), 512).x() / open,
                            0.15);
            }
            VERIFY_NEAR(studio.at(picture, {0.66F, 0.2F, 0}).x(), 0, 0.1);
        }
    }

    void lightWithoutMapsIsBlockedToo() {
        test::Studio studio;
        studio.setProbe(test::TestSky(Rgb::Ones()).map);
        studio.addReal(test::Studio::floor());
        studio.addMatt(shapes::ball(0.4F, 48), {0, 0, 0.8}, Vec3d::Zero());
        for (const int maps : {0, 16}) {
            studio.project.settings.quality.shadowLights = maps;
            const RgbImage picture = studio.render();
            for (const float x : {0.0F, 0.4F, 0.8F, 1.2F}) {
                // The form factor of a ball.
                const float distance = std::hypot(x, 0.8F);
                VERIFY_NEAR(studio.at(picture, {x, 0, 0}).x(), 1 - 0.4F * 0.4F * 0.8F / std::pow(distance, 3), 0.02);
            }
        }
    }

    void aRedBallTintsTheFloorAsAPathTracerFinds() {
        const RgbImage sky = test::TestSky(Rgb::Constant(0.2F)).addSun({1, -0.3F, 0.6F}, 2, Rgb::Constant(3)).map;
        const Mesh floor = painted(test::Studio::floor(), Rgb::Constant(0.4F));
        const Model site{{floor}};
        const PathTracer empty(site, &sky);
        test::Studio studio;
        studio.setProbe(empty.probe({0, 0, 1}, 512, 4));
        studio.addReal(floor);
        VirtualObject& ball = studio.addMatt(shapes::ball(0.5F, 48), {0, 0, 0.5}, Vec3d::Ones());

        const Vec3 beside(0.6F, -0.2F, 0);
        const Vec3 belly = Vec3(0, 0, 0.5F) + 0.5F * Vec3(-0.3F, -1, -0.1F).normalized();
        const Vec3 eye = studio.project.camera.position.cast<float>();
        std::array<float, 2> redness{};
        std::array<float, 2> trueRedness{};
        for (const int red : {0, 1}) {
            const Rgb albedo = red == 1 ? Rgb(0.8F, 0.05F, 0.05F) : Rgb::Constant(0.4F);
            ball.material->albedo = albedo.cast<double>();
            const Model both{{floor, painted(shapes::moved(shapes::ball(0.5F, 48), {0, 0, 0.5F}), albedo)}};
            const PathTracer tracer(both, &sky);
            const Rgb truth = tracer.irradiance(beside, Vec3::UnitZ(), 20000)
                                  .cwiseQuotient(empty.irradiance(beside, Vec3::UnitZ(), 20000));
            const RgbImage picture = studio.render();
            const Rgb ratio = studio.at(picture, beside);
            VERIFY_NEAR((ratio - truth).cwiseAbs().maxCoeff(), 0, 0.04);
            redness.at(red) = ratio.x() / ratio.y();
            trueRedness.at(red) = truth.x() / truth.y();
            VERIFY_NEAR(studio.at(picture, belly).x() / tracer.radiance(eye, (belly - eye).normalized(), 20000).x(), 1,
                        0.1);
        }
        QVERIFY(trueRedness[1] - trueRedness[0] > 0.1F);
        VERIFY_NEAR((redness[1] - redness[0]) / (trueRedness[1] - trueRedness[0]), 1, 0.2);
    }
};

PENUMBRA_TEST(ShadowsTest)
#include "shadows_test.moc"
