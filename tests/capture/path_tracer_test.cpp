#include "capture/demo/shapes.h"
#include "capture/simulated/path_tracer.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

namespace {

Model floorOf(float albedo) {
    Model model;
    shapes::add(model, "floor", shapes::matte(Rgb::Constant(albedo)),
                {shapes::rectangle({-50, -50, 0}, {100, 0, 0}, {0, 100, 0})});
    return model;
}

bool near(const Rgb& value, float truth, float share) {
    return ((value.array() - truth).abs() <= share * truth).all();
}

} // namespace

class PathTracerTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void whiteThingsVanishInAFurnace() {
        Model model = floorOf(1);
        shapes::add(model, "box", shapes::matte(Rgb::Ones()), {shapes::box({0, 0, 0.2F}, {1, 1, 1})});
        const RgbImage sky(16, 8, Rgb::Constant(3));
        QVERIFY(
            near(PathTracer(model, &sky).radiance({0.5F, -1, 0.15F}, Vec3(0, 1, -0.1F).normalized(), 20000), 3, 0.03F));
    }

    void aGlowingRoomSumsItsBounces() {
        Model room;
        shapes::add(room, "walls", {.baseColour = Rgb::Constant(0.5F), .emission = Rgb::Ones()},
                    {shapes::box(-Vec3::Ones(), Vec3::Ones())});
        std::ranges::reverse(room.meshes[0].indices);
        const Vec3 direction = Vec3(1, 0.9F, 0.2F).normalized();
        QVERIFY(near(PathTracer(room).radiance(Vec3::Zero(), direction, 8000), 2, 0.015F));
        QVERIFY(near(PathTracer(room, nullptr, 0).radiance(Vec3::Zero(), direction, 8000), 1.5F, 0.015F));
    }

    void aDiscLampFollowsItsFormulaAndCastsAShadow() {
        Model model = floorOf(0);
        shapes::add(model, "lamp", {.baseColour = Rgb::Zero(), .emission = Rgb::Constant(10)},
                    {shapes::lathe({{0, 2}, {0.5F, 2}}, 128)});
        const float truth = 10 * pi * 0.25F / (0.25F + 4);
        QVERIFY(near(PathTracer(model).irradiance(Vec3::Zero(), Vec3::UnitZ(), 2000), truth, 0.01F));
        shapes::add(model, "half", shapes::matte(Rgb::Zero()), {shapes::box({0, -1, 1}, {1, 1, 1.1F})});
        QVERIFY(near(PathTracer(model).irradiance(Vec3::Zero(), Vec3::UnitZ(), 2000), truth / 2, 0.02F));
    }

    void aSunOfOnePixelGivesItsPowerAndShowsInTheProbe() {
        RgbImage sky(64, 32, Rgb::Zero());
        sky.at(10, 8) = Rgb::Constant(1e4F);
        const float truth = 1e4F * latLongSolidAngle(8, 64, 32) * std::cos(8.5F * pi / 32);
        const Model model = floorOf(0.5F);
        const RgbImage probe = PathTracer(model, &sky).probe({0, 0, 1}, 64, 64);
        QVERIFY(near(probe.at(10, 8), 1e4F, 0.02F));
        QVERIFY(near(probe.at(40, 28), 0.5F * truth / pi, 0.03F));
    }
};

PENUMBRA_TEST(PathTracerTest)
#include "path_tracer_test.moc"
