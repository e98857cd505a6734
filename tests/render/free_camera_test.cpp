#include "tests/render/studio.h"
#include "tests/support/registry.h"

using namespace penumbra;

/// A camera on a real head turns anywhere and seldom stays in one place.
class FreeCameraTest : public QObject {
    Q_OBJECT

    static void furnish(test::Studio& studio) {
        studio.setProbe(test::TestSky(Rgb::Constant(0.2F)).addSun({1, -0.2F, 0.6F}, 2, Rgb::Constant(2)).map);
        studio.addReal(test::Studio::floor());
        studio.addReal(shapes::box({-0.9F, -1.6F, 0}, {-0.7F, -1.4F, 1.3F}));
        studio.addMatt(shapes::box({-0.3F, -0.1F, 0}, {0.3F, 0.1F, 0.9F}), {0.3, 0, 0}, {0.8, 0.2, 0.2});
    }

    static RgbImage drawn(test::Studio& studio, const Pose& cameraFromWorld) {
        Warnings warnings;
        studio.renderer.setProject(studio.project, warnings);
        studio.renderer.draw(studio.flatVideo(0.5F), {0, cameraFromWorld, View::Composite, SampleType::F32});
        return test::Studio::linear(studio.renderer.picture());
    }

    static bool drewTheSite(const test::Studio& studio) {
        return std::ranges::any_of(studio.renderer.passTimes(),
                                   [](const PassTime& pass) { return std::string_view(pass.name) == "site"; });
    }

    /// The share of the pixels that differ clearly from those of a fixed camera with that pose.
    static double shareUnlikeFixed(test::Studio& studio, const Pose& cameraFromWorld) {
        const RgbImage live = drawn(studio, cameraFromWorld);
        const Camera before = studio.project.camera;
        studio.project.camera.position = cameraFromWorld.inverse().translation();
        studio.project.camera.lookAt = cameraFromWorld.inverse() * Vec3d::UnitZ();
        Renderer fresh;
        const RgbImage fixed = test::Studio::linear(studio.renderWith(fresh, studio.flatVideo(0.5F), SampleType::F32));
        studio.project.camera = before;
        int unlike = 0;
        int affected = 0;
        for (std::size_t i = 0; i < live.pixels.size(); ++i) {
            unlike += (live.pixels[i] - fixed.pixels[i]).cwiseAbs().maxCoeff() < 0.06F ? 0 : 1;
            affected += std::abs(fixed.pixels[i].y() - 0.5F) > 0.06F ? 1 : 0;
        }
        return affected > 2000 ? 1.0 * unlike / affected : 1;
    }

private Q_SLOTS:
    void aHeadWithAnOffsetPansWithoutRedrawingTheSite() {
        test::Studio studio;
        furnish(studio);
        const Head head{.position = {0, -3.5, 2.5}, .tiltZeroDeg = -32, .cameraOffset = {0.05, -0.08, 0.1}};
        const auto poseAt = [&](double panDeg) { return head.cameraFromWorld({.panDeg = panDeg}); };
        for (int panDeg = -18; panDeg <= 18; panDeg += 3) {
            drawn(studio, poseAt(panDeg));
        }
        for (int panDeg = 17; panDeg >= -17; panDeg -= 2) {
            drawn(studio, poseAt(panDeg));
            QVERIFY(!drewTheSite(studio));
        }
        VERIFY_NEAR(shareUnlikeFixed(studio, poseAt(-15)), 0, 0.03);
        VERIFY_NEAR(shareUnlikeFixed(studio, poseAt(12)), 0, 0.03);
    }

    void shadowsStayInPlaceWhileTheCameraTravels() {
        test::Studio studio;
        furnish(studio);
        const auto poseAt = [](int step) { return aimedCameraFromWorld({0.01 + 0.02 * step, -3.5, 2.5}, {0, -32}); };
        int redraws = 0;
        for (int step = 0; step <= 40; ++step) {
            drawn(studio, poseAt(step));
            redraws += drewTheSite(studio) ? 1 : 0;
            if (step % 8 == 7) {
                VERIFY_NEAR(shareUnlikeFixed(studio, poseAt(step)), 0, 0.03);
            }
        }
        // Each of the sheets in view lasts some nine steps.
        QVERIFY2(redraws > 1 && redraws < 30, qPrintable(QString::number(redraws)));
        // A cut to another place shows nothing of the last.
        VERIFY_NEAR(shareUnlikeFixed(studio, aimedCameraFromWorld({-3, -1, 2.5}, {70, -35})), 0, 0.03);
    }

    void lookingStraightDownHasNoSeam() {
        test::Studio studio;
        furnish(studio);
        VERIFY_NEAR(shareUnlikeFixed(studio, aimedCameraFromWorld({0, -0.1, 3.5}, {40, -89})), 0, 0.03);
    }

    void aFisheyeShowsAnObjectWhereItsLensPutsIt() {
        test::Studio studio;
        studio.setProbe(test::TestSky(Rgb::Constant(0.2F)).map);
        studio.project.camera.lens = {320, 320, 95, 95, 159.5, 159.5, {-0.03, 0.002, 0, 0, 0}, LensModel::Fisheye};
        const Pose worldFromCamera = cameraFromWorld(studio.project.camera, 0).inverse();
        for (const double offAxisDeg : {10.0, 60.0}) {
            const Vec3d inCamera = 3 * Vec3d(0.8 * std::sin(radians(offAxisDeg)), 0.6 * std::sin(radians(offAxisDeg)),
                                             std::cos(radians(offAxisDeg)));
            studio.project.virtualObjects.clear();
            studio.addMatt(shapes::ball(0.15F, 32), worldFromCamera * inCamera, Vec3d::Zero());
            const RgbImage picture = studio.render();
            Vec3d sum = Vec3d::Zero();
            for (int y = 0; y < picture.height; ++y) {
                for (int x = 0; x < picture.width; ++x) {
                    sum += (1 - picture.at(x, y).x()) * Vec3d(x, y, 1);
                }
            }
            // Kannala and Brandt's polynomial, written out.
            const double angle = radians(offAxisDeg);
            const double radiusPx = 95 * (angle - 0.03 * std::pow(angle, 3) + 0.002 * std::pow(angle, 5));
            VERIFY_NEAR((sum.hnormalized() - Vec2d(159.5 + 0.8 * radiusPx, 159.5 + 0.6 * radiusPx)).norm(), 0, 0.5);
        }
    }
};

PENUMBRA_TEST(FreeCameraTest)
#include "free_camera_test.moc"
