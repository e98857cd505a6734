#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;

class RolesTest : public QObject {
    Q_OBJECT

    /// A floor under a faint sky and a sun at 45 degrees in the east.
    static void furnish(test::Studio& studio) {
        QFETCH_GLOBAL(bool, classic);
        test::TestSky sky(Rgb::Constant(0.05F), 256);
        sky.addSun({1, 0, 1}, 2, Rgb::Constant(std::sqrt(2.0F)));
        studio.setProbe(sky.map);
        studio.addReal(test::Studio::floor());
        studio.project.camera.lens = {160, 120, 150, 150, 79.5, 59.5};
        studio.project.settings = {.quality = {.lights = 8, .shadowLights = 6, .mapSize = 128}, .classic = classic};
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("classic");
        QTest::newRow("default") << false;
        QTest::newRow("classic") << true;
    }

    void aPartThatDoesNotHideLetsObjectsShowThrough() {
        test::Studio studio;
        furnish(studio);
        studio.addReal(shapes::box({-0.3F, -1.02F, 0}, {0.3F, -1, 1.5F}));
        studio.addMatt(shapes::box({-0.2F, -0.2F, 0}, {0.2F, 0.2F, 0.8F}), Vec3d::Zero(), {0.8, 0, 0});
        const Vec3 onTop(0, 0, 0.8F);
        const Vec3 inShadow(-0.7F, 0, 0);
        QVERIFY(studio.at(studio.render(), onTop).y() > 0.8F);

        studio.project.realModels[1].role.hides = false;
        const RgbImage through = studio.render();
        studio.project.realModels[1].visible = false;
        const RgbImage alone = studio.render();
        QCOMPARE(studio.at(through, onTop).y(), 0.0F);
        VERIFY_NEAR(studio.at(through, onTop).x(), studio.at(alone, onTop).x(), 0.03);
        QVERIFY(studio.at(through, onTop).x() > 0.15F);

        // It still receives.
        studio.project.realModels[0].role.hides = false;
        QVERIFY(studio.at(alone, inShadow).y() < 0.6F);
        VERIFY_NEAR(studio.at(studio.render(), inShadow).y(), studio.at(alone, inShadow).y(), 0.002);
    }

    void aPartThatDoesNotCastBlocksNoLight() {
        test::Studio studio;
        furnish(studio);
        studio.project.environment.position = {0, 0, 4};
        studio.addMatt(shapes::box({-0.2F, -0.2F, 0}, {0.2F, 0.2F, 0.8F}), Vec3d::Zero(), Vec3d::Constant(0.8));
        const Vec3 onTop(0, 0, 0.8F);
        const Vec3 inShadow(-0.7F, 0, 0);
        const RgbImage open = studio.render();
        studio.addReal(shapes::box({1, -1, 2.6F}, {3.5F, 1, 2.62F}));
        const RgbImage roofed = studio.render();
        QVERIFY(studio.at(roofed, onTop).x() < 0.5F * studio.at(open, onTop).x());
        QVERIFY(studio.at(roofed, inShadow).x() > studio.at(open, inShadow).x() + 0.2F);

        studio.project.realModels[1].role.casts = false;
        const RgbImage clear = studio.render();
        VERIFY_NEAR(studio.at(clear, onTop).x(), studio.at(open, onTop).x(), 0.015);
        VERIFY_NEAR(studio.at(clear, inShadow).x(), studio.at(open, inShadow).x(), 0.03);
    }

    void aFloorThatDoesNotCastStillGivesItsLight() {
        test::Studio studio;
        furnish(studio);
        test::TestSky sky(Rgb::Constant(0.02F), 256);
        std::fill(sky.map.pixels.begin() + std::ssize(sky.map.pixels) / 2, sky.map.pixels.end(), Rgb(0, 1, 0));
        studio.setProbe(sky.map);
        studio.addMatt(shapes::box({-0.3F, -0.3F, 0}, {0.3F, 0.3F, 0.6F}), {0, 0, 0.4}, Vec3d::Constant(0.8));
        const Vec3 onFront(0, -0.3F, 0.7F);
        const float green = studio.at(studio.render(), onFront).y();
        // The classic pipeline lets a floor block the lights that lie on it.
        QVERIFY(green > 0.15F || studio.project.settings.classic);
        studio.project.realModels[0].role.casts = false;
        QVERIFY(studio.at(studio.render(), onFront).y() > 0.95F * green);
    }

    void aPartThatDoesNotReceiveKeepsItsPixels() {
        test::Studio studio;
        furnish(studio);
        // In so small a picture, a coarse grid would reach from the mat to the point beside it.
        studio.project.settings.quality.softStep = 2;
        studio.addReal(shapes::box({-1.5F, 0, 0}, {-0.3F, 1, 0.02F}));
        studio.addMatt(shapes::box({-0.2F, -0.6F, 0}, {0.2F, 0.6F, 0.9F}), Vec3d::Zero(), Vec3d::Constant(0.8));
        const Vec3 onMat(-0.7F, 0.35F, 0.02F);
        const Vec3 onFloor(-0.7F, -0.35F, 0);
        const RgbImage all = studio.render();
        QVERIFY(studio.at(all, onMat).x() < 0.6F);

        studio.project.realModels[1].role.receives = false;
        const RgbImage spared = studio.render();
        VERIFY_NEAR(studio.at(spared, onMat).x(), 1, 1e-4);
        VERIFY_NEAR(studio.at(spared, onFloor).x(), studio.at(all, onFloor).x(), 0.005);
        studio.project.realModels[1].role.receives = true;
        QVERIFY(studio.render().pixels == all.pixels);
    }
};

PENUMBRA_TEST(RolesTest)
#include "roles_test.moc"
