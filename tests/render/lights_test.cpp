#include "render/lighting/probe_lights.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

class LightsTest : public QObject {
    Q_OBJECT

    static Vec3d powerOf(const RgbImage& map) {
        Vec3d sum = Vec3d::Zero();
        for (int y = 0; y < map.height; ++y) {
            const double band = std::cos(M_PI * y / map.height) - std::cos(M_PI * (y + 1) / map.height);
            for (int x = 0; x < map.width; ++x) {
                sum += map.at(x, y).cast<double>() * band * 2 * M_PI / map.width;
            }
        }
        return sum;
    }

    static RgbImage randomMap(int width, int height) {
        std::mt19937 random(7);
        std::lognormal_distribution<float> radiance(0, 2);
        RgbImage map(width, height, Rgb::Zero());
        for (Rgb& pixel : map.pixels) {
            pixel = {radiance(random), radiance(random), radiance(random)};
        }
        return map;
    }

private Q_SLOTS:
    void anyCountSumsToTheMap() {
        const Site site(Model{{test::Studio::floor()}});
        const PlacedProbe probe = placeProbe(randomMap(256, 128), {0, 0, 1}, site);
        for (const CutRule rule : {CutRule::Plain, CutRule::Adaptive}) {
            for (const int count : {1, 2, 3, 15, 64, 100, 1000}) {
                const LightSet set = lightsFromProbe(probe, count, count / 2, rule);
                QCOMPARE(std::ssize(set.lights), count);
                QCOMPARE(set.count(Light::Shadow::Field), count - count / 2);
                Vec3d sum = Vec3d::Zero();
                for (const Light& light : set.lights) {
                    sum += light.power.cast<double>();
                }
                QVERIFY(sum.isApprox(powerOf(probe.radiance), 1e-4));
            }
        }
    }

    void resizingKeepsThePower() {
        for (const auto& [width, height] : {std::pair{1500, 750}, {37, 23}, {2, 1}, {2048, 512}}) {
            const RgbImage map = randomMap(width, height);
            QVERIFY(powerOf(toWorkingSize(map)).isApprox(powerOf(map), 1e-4));
        }
    }

    void thePlainCutGivesEqualShares() {
        const Site none{Model()};
        const PlacedProbe probe = placeProbe(test::TestSky(Rgb::Ones()).map, Vec3::Zero(), none);
        for (const Light& light : lightsFromProbe(probe, 32, 0, CutRule::Plain).lights) {
            VERIFY_NEAR(light.power.x(), 4 * pi / 32, 0.02);
        }
    }

    void aSunIsOneSharpLightEvenAcrossTheSeam() {
        const Vec3 towards = Vec3(-1, 0, 1).normalized();
        const Site none{Model()};
        const RgbImage map = test::TestSky(Rgb::Constant(0.1F)).addSun(towards, 3, Rgb(3, 2, 1)).map;
        const LightSet set = lightsFromProbe(placeProbe(map, Vec3::Zero(), none), 64, 16, CutRule::Adaptive);
        QCOMPARE(set.count(Light::Shadow::Sharp), 1);
        const Light& sun = set.lights.front();
        QCOMPARE(set.lightAt(towards), 0);
        QVERIFY(!sun.position);
        QVERIFY(sun.direction.dot(towards) > std::cos(radians(0.2F)));
        QVERIFY(sun.power.isApprox(Rgb(3, 2, 1), 0.01F));
        VERIFY_NEAR(degrees(sun.radiusRad), 3, 0.2);
    }

    void aLampLiesOnTheSurfaceBehindIt() {
        const Site room(Model{{shapes::box({-4, -4, 0}, {4, 4, 3})}});
        const Vec3 probePosition(0, 0, 1);
        const RgbImage map = test::TestSky(Rgb::Constant(0.1F)).addSun({1, 0, 2}, 2, Rgb::Ones()).map;
        const Light lamp = lightsFromProbe(placeProbe(map, probePosition, room), 16, 1, CutRule::Adaptive).lights[0];
        QVERIFY(lamp.position);
        QVERIFY((*lamp.position - Vec3(1, 0, 3)).norm() < 0.02F);
        VERIFY_NEAR(incidenceAt(lamp, probePosition, probePosition).scale, 1, 1e-4);
        VERIFY_NEAR(incidenceAt(lamp, probePosition, {0.5F, 0, 2}).scale, 4, 0.06);
    }

    void trimsFindTheirLights() {
        const Site none{Model()};
        const LightSet set =
            lightsFromProbe(placeProbe(test::TestSky(Rgb::Ones()).map, Vec3::Zero(), none), 8, 2, CutRule::Adaptive);
        const Vec3d up(0.3, 0.2, 1);
        const int above = set.lightAt(up.cast<float>());
        std::vector<float> expected(8, 1);
        expected[above] = 2;
        expected[set.lightAt(-up.cast<float>())] = 0;
        QCOMPARE(trimGains(set, {{up, 2}, {-up, 1, true}}), expected);
        expected.assign(8, 0);
        expected[above] = 2;
        QCOMPARE(trimGains(set, {{up, 2, false, true}}), expected);
    }
};

PENUMBRA_TEST(LightsTest)
#include "lights_test.moc"
