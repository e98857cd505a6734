#include "core/head.h"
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
        QVERIFY(latLongUv(Vec3::UnitZ()) == Vec2(0.5F, 0) && latLongUv({-1, 0, 0}) == Vec2(0, 0.5F));
        Dice dice;
        for (int trial = 0; trial < 200; ++trial) {
            const Vec3 direction = dice.direction();
            QVERIFY(latLongDirection(latLongUv(direction)).isApprox(direction, 1e-5F));
            QVERIFY(std::abs(latLongUv(direction).x() - 0.5 + std::atan2(direction.y(), direction.x()) / (2 * pi)) <
                    2e-7);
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

    void aFisheyeSeesBehindItself() {
        const Lens lens{1000, 1000, 250, 250, 499.5, 499.5, {-0.02, 0.001, 0, 0, 0}, LensModel::Fisheye};
        // 100 degrees is 1.745329 radians, which the polynomial takes to 1.655193.
        QVERIFY(lens.project({std::sin(radians(100.0)), 0, std::cos(radians(100.0))})
                    .isApprox(Vec2d(499.5 + 250 * 1.655193, 499.5), 1e-6));
        Dice dice;
        for (int trial = 0; trial < 500; ++trial) {
            const Vec3d ray = dice.point(1).normalized();
            QVERIFY(ray.z() < -0.4 || lens.ray(lens.pixelOf(ray).value()).isApprox(ray, 1e-7));
        }
    }

    void aPointBeyondTheFoldHasNoPixel() {
        const Lens lens{.distortion = {-0.3, 0, 0, 0, 0}};
        QVERIFY(lens.pixelOf({0.5, 0, 1}));
        QVERIFY(!lens.pixelOf({1.7, 0, 1}) && !lens.pixelOf({0, 0, -1}));
    }

    void aHeadTurnsAsItsReadingsSay() {
        Dice dice;
        for (int trial = 0; trial < 100; ++trial) {
            const Head head{
                .position = dice.point(5), .panZeroDeg = dice.between(-180, 180), .tiltZeroDeg = dice.between(-20, 20)};
            const HeadReading reading{dice.between(-400, 400), dice.between(-60, 60)};
            const PanTilt aim{head.panZeroDeg + reading.panDeg, head.tiltZeroDeg + reading.tiltDeg};
            QVERIFY(head.cameraFromWorld(reading).isApprox(aimedCameraFromWorld(head.position, aim), 1e-9));
        }
        // Facing east, with the lens a metre ahead of the axes and its right side rolled straight down.
        const Pose worldFromCamera =
            Head{.cameraOffset = {0, 0, 1}}.cameraFromWorld({90, 0, 90, Vec3d(0, 2, 3)}).inverse();
        QVERIFY(worldFromCamera.translation().isApprox(Vec3d(1, 2, 3)));
        QVERIFY(worldFromCamera.linear().col(0).isApprox(-Vec3d::UnitZ()));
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
