#include "render/objects/mesh_detail.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;

class ShadingTest : public QObject {
    Q_OBJECT

    static Mesh knot() {
        const auto curve = [](float t) -> Vec3 {
            return Vec3(std::sin(t) + 2 * std::sin(2 * t), std::cos(t) - 2 * std::cos(2 * t), -std::sin(3 * t)) / 4;
        };
        return shapes::tube(curve, 0.15F, 160, 20);
    }

    /// A level square of two metres, just above the origin.
    static Mesh sheet(const Material& material) {
        Mesh mesh = shapes::rectangle({-1, -1, 0.3F}, {2, 0, 0}, {0, 2, 0});
        mesh.material = material;
        return mesh;
    }

    static Texture halves(const Rgba8& left, const Rgba8& right) {
        auto image = std::make_shared<Rgba8Image>(16, 16, left);
        for (int i = 0; i < 16 * 16; ++i) {
            image->pixels[i] = i % 16 < 8 ? left : right;
        }
        return {image, Texture::Wrap::Clamp};
    }

    /// The mean and the worst distance from 1 over the pixels that the objects fill, under a sky and on a video of 1.
    static std::pair<float, float> furnaceError(test::Studio& studio) {
        studio.setProbe(test::TestSky(Rgb::Ones()).map);
        const RgbImage onWhite = studio.render(1);
        const RgbImage onBlack = studio.render(0);
        float sum = 0;
        float worst = 0;
        int count = 0;
        for (std::size_t i = 0; i < onWhite.pixels.size(); ++i) {
            if (onWhite.pixels[i] == onBlack.pixels[i]) {
                sum += onWhite.pixels[i].y() - 1;
                worst = std::max(worst, std::abs(onWhite.pixels[i].y() - 1));
                ++count;
            }
        }
        return {count > 2000 ? sum / count : NAN, worst};
    }

private Q_SLOTS:
    void aWhiteObjectVanishesInAFurnace_data() {
        QTest::addColumn<int>("shadowLights");
        QTest::addColumn<bool>("classic");
        QTest::addColumn<bool>("knotted");
        QTest::newRow("ball, no maps") << 0 << false << false;
        QTest::newRow("ball") << 16 << false << false;
        QTest::newRow("ball, all maps") << 64 << false << false;
        QTest::newRow("ball, classic") << 0 << true << false;
        QTest::newRow("knot") << 16 << false << true;
    }

    void aWhiteObjectVanishesInAFurnace() {
        QFETCH(int, shadowLights);
        QFETCH(bool, classic);
        QFETCH(bool, knotted);
        test::Studio studio;
        studio.project.settings.quality.shadowLights = shadowLights;
        studio.project.settings.classic = classic;
        studio.addMatt(knotted ? knot() : shapes::ball(0.8F, 64), {0, 0, 0.3}, Vec3d::Ones());
        const auto [mean, worst] = furnaceError(studio);
        VERIFY_NEAR(mean, 0, 0.02);
        VERIFY_NEAR(worst, 0, knotted ? 0.15 : 0.06);
    }

    void aWhiteMetalVanishesAtAnyRoughness() {
        test::Studio studio;
        VirtualObject& ball = studio.addVirtual(shapes::ball(0.8F, 64), {0, 0, 0.3});
        for (const double roughness : {0.0, 0.3, 0.7, 1.0}) {
            ball.material = {.albedo = Vec3d::Ones(), .metallic = 1, .roughness = roughness};
            VERIFY_NEAR(furnaceError(studio).first, 0, 0.02);
        }
    }

    void sunlightFollowsLambertWithoutAcne() {
        test::Studio studio;
        const Vec3 sun = Vec3(1, -1, 1).normalized();
        studio.setProbe(test::TestSky(Rgb::Zero()).addSun(sun, 1, Rgb::Constant(pi)).map);
        const Vec3 toCamera = studio.project.camera.position.cast<float>().normalized();
        for (const bool insideOut : {false, true}) {
            const Mesh ball = shapes::ball(0.8F, 96);
            studio.project.virtualObjects.clear();
            studio.addMatt(insideOut ? reversed(ball) : ball, Vec3d::Zero(), Vec3d::Constant(0.5));
            const RgbImage picture = studio.render(0);
            for (int i = 0; i < 400; ++i) {
                const Vec3 normal = frameAround(toCamera) * spiralDirection(i, 400, 0.55F);
                VERIFY_NEAR(studio.at(picture, 0.8F * normal).x(), 0.5F * std::max(normal.dot(sun), 0.0F), 0.02);
            }
        }
    }

    void theMirrorTermShowsTheNearFloorWhereItIs() {
        test::Studio studio;
        studio.addReal(test::Studio::floor());
        // The floor is red where x is below 0 and green elsewhere. The mirror faces the camera beyond that line.
        RgbImage probe(512, 256, Rgb::UnitZ());
        for (int y = 128; y < 256; ++y) {
            for (int x = 0; x < 512; ++x) {
                const Vec3 ray = latLongDirection({(x + 0.5F) / 512, (y + 0.5F) / 256});
                probe.at(x, y) = ray.x() / -ray.z() < 0.5F ? Rgb::UnitX() : Rgb::UnitY();
            }
        }
        studio.setProbe(probe);
        studio.addVirtual(shapes::box({-1, 0, 0}, {1, 0.1F, 1})).material = {.albedo = Vec3d::Zero(), .specular = 0.8};
        const RgbImage picture = studio.render(0);
        // From the camera, the mirror's point (x, 0, 0.5) shows the floor at 1.25 x. At infinity both would be red.
        QVERIFY(studio.at(picture, {0.3F, 0, 0.5F}).isApprox(Rgb(0.8F, 0, 0), 0.02F));
        QVERIFY(studio.at(picture, {0.5F, 0, 0.5F}).isApprox(Rgb(0, 0.8F, 0), 0.02F));
    }

    void texturesColourAndEmit() {
        test::Studio studio;
        studio.setProbe(test::TestSky(Rgb::Ones()).map);
        studio.addVirtual(sheet({.baseColour = Rgb::Ones(),
                                 .emission = Rgb(0, 0, 3),
                                 .baseColourTexture = halves({188, 0, 0, 255}, {0, 188, 0, 255}),
                                 .emissionTexture = halves({0, 0, 0, 255}, {255, 255, 255, 255})}));
        const RgbImage picture = studio.render(0);
        QVERIFY((studio.at(picture, {-0.5F, 0, 0.3F}) - Rgb(0.5F, 0, 0)).cwiseAbs().maxCoeff() < 0.05F);
        QVERIFY((studio.at(picture, {0.5F, 0, 0.3F}) - Rgb(0, 0.5F, 3)).cwiseAbs().maxCoeff() < 0.05F);
    }

    void aNormalMapTiltsTowardsThePicturesRightAndTop() {
        test::Studio studio;
        const Vec3 sun = Vec3(-1, 1, 1).normalized();
        studio.setProbe(test::TestSky(Rgb::Zero()).addSun(sun, 1, Rgb::Constant(pi)).map);
        studio.addVirtual(
            sheet({.baseColour = Rgb::Ones(), .normalTexture = halves({204, 128, 230, 255}, {128, 204, 230, 255})}));
        const RgbImage picture = studio.render(0);
        VERIFY_NEAR(studio.at(picture, {-0.5F, 0, 0.3F}).x(), Vec3(0.6F, 0, 0.8F).dot(sun), 0.05);
        VERIFY_NEAR(studio.at(picture, {0.5F, 0, 0.3F}).x(), Vec3(0, 0.6F, 0.8F).dot(sun), 0.05);
    }

    void aCutOutNeitherShowsNorShades() {
        test::Studio studio;
        studio.addReal(test::Studio::floor());
        studio.setProbe(test::TestSky(Rgb::Zero()).addSun({0, 1, 1}, 1, Rgb::Ones()).map);
        studio.addVirtual(sheet({.baseColour = Rgb::Zero(),
                                 .alphaCutoff = 0.5F,
                                 .baseColourTexture = halves({0, 0, 0, 0}, {0, 0, 0, 255})}),
                          {0, 0.5, 0.5});
        const RgbImage picture = studio.render();
        VERIFY_NEAR(studio.at(picture, {-0.5F, 0.5F, 0.8F}).x(), 1, 0.01);
        VERIFY_NEAR(studio.at(picture, {0.5F, 0.5F, 0.8F}).x(), 0, 0.15);
        VERIFY_NEAR(studio.at(picture, {-0.5F, -0.8F, 0}).x(), 1, 0.01);
        VERIFY_NEAR(studio.at(picture, {0.5F, -0.8F, 0}).x(), 0, 0.01);
    }
};

PENUMBRA_TEST(ShadingTest)
#include "shading_test.moc"
