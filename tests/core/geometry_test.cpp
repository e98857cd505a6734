#include "core/lens.h"
#include "core/response.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class GeometryTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void panGrowsClockwiseFromNorth() {
        QVERIFY(directionOf({0, 0}).isApprox(Vec3d::UnitY()));
        QVERIFY(directionOf({90, 0}).isApprox(Vec3d::UnitX()));
        QVERIFY(directionOf({0, 90}).isApprox(Vec3d::UnitZ()));
    }

    void anAimedCameraIsLevelAndLooksAlongItsAim() {
        Dice dice;
        for (int trial = 0; trial < 200; ++trial) {
            const Vec3d position = dice.point(10);
            const Vec3d target = dice.point(10);
            const Pose pose = aimedCameraFromWorld(position, panTiltOf(target - position));
            QVERIFY((pose * target).isApprox(Vec3d(0, 0, (target - position).norm()), 1e-9));
            QVERIFY(std::abs(pose.linear().determinant() - 1) < 1e-9);
            const Vec3d up = pose.linear() * Vec3d::UnitZ();
            QVERIFY(std::abs(up.x()) < 1e-9 && up.y() < 0);
        }
    }

    void latLongMapsFollowTheConvention() {
        QVERIFY(latLongDirection({0.5F, 0.5F}).isApprox(Vec3::UnitX(), 1e-5F));
        QVERIFY(latLongDirection({0.25F, 0.5F}).isApprox(Vec3::UnitY(), 1e-5F));
        Dice dice;
        for (int trial = 0; trial < 200; ++trial) {
            const Vec3 direction = dice.direction();
            QVERIFY(latLongDirection(latLongUv(direction)).isApprox(direction, 1e-5F));
            QVERIFY(frameAround(direction).isUnitary(1e-5F));
        }
        float sphere = 0;
        for (int row = 0; row < 32; ++row) {
            sphere += 64 * latLongSolidAngle(row, 64, 32);
        }
        QVERIFY(std::abs(sphere - 4 * pi) < 1e-4F);
    }

    void theLensMatchesAWorkedExample() {
        // r^2 = 0.25, so the radial factor is 0.953125; the tangential terms add (-0.00062, 0.00009).
        const Lens lens{640, 480, 500, 400, 320, 240, {-0.2, 0.05, 0.001, -0.002, 0}};
        QVERIFY(lens.project({0.6, 0.8, 2}).isApprox(Vec2d(320 + 500 * 0.2853175, 240 + 400 * 0.38134), 1e-9));
    }

    void unprojectingUndoesProjecting() {
        Dice dice;
        for (int trial = 0; trial < 500; ++trial) {
            const Lens lens{.distortion = {dice.between(-0.2, 0.2), dice.between(0, 0.1), dice.between(-0.003, 0.003),
                                           dice.between(-0.003, 0.003), 0}};
            const Vec2d pixel(dice.between(0, 1023), dice.between(0, 767));
            QVERIFY((lens.project(lens.unproject(pixel)) - pixel).norm() < 1e-6);
        }
    }

    void everyResponseReturnsEveryLevel() {
        using enum Response::Curve;
        QVERIFY(std::abs(Response().encode(0.18F) - 0.4614F) < 1e-4F);
        for (const auto curve : {Srgb, Linear, Gamma, Exponential}) {
            const Response response{curve, 2.2};
            for (long level = 0; level < 256; ++level) {
                QCOMPARE(std::lround(255 * response.encode(response.decode(level / 255.0F))), level);
            }
        }
    }
};

PENUMBRA_TEST(GeometryTest)
#include "geometry_test.moc"
