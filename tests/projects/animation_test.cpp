#include "projects/project.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

namespace {

bool near(const Vec3& a, const Vec3& b) {
    return (a - b).norm() < 1e-5F;
}

/// Half of the axes are +Z, so that motions often share one.
Animation randomAnimation(Dice& dice) {
    const auto axis = [&] { return dice.below(2) == 0 ? Vec3d(0, 0, 2) : dice.point(1); };
    const auto maybe = [&](const auto& value) { return dice.below(2) == 0 ? std::optional(value) : std::nullopt; };
    Animation animation{maybe(Spin{axis(), 77}), maybe(Orbit{dice.point(3), axis(), -50, dice.below(2) == 0}),
                        maybe(Bob{axis(), 0.7, 1.3}), maybe(Pulse{0.4, 0.9})};
    for (int key = 0, keys = dice.below(4); key < keys; ++key) {
        animation.keyframes.push_back(
            {key * 1.1, maybe(dice.point(2)), maybe(Vec3d(axis() * 200)), maybe(Vec3d(dice.point(0.5).array() + 1))});
    }
    return animation;
}

} // namespace

class AnimationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void scaleComesFirstThenXThenYThenZ() {
        const Affine placed = worldFromObject({{10, 0, 0}, {90, 0, 90}, {1, 2, 1}});
        QVERIFY(near(placed * Vec3(0, 1, 0), {10, 0, 2}));
        QVERIFY(near(placed * Vec3(1, 0, 0), {10, 1, 0}));
    }

    void eachMotionIsWhereItShouldBeAfterASecond() {
        const auto tip = [](const Animation& animation) -> Vec3 {
            return worldFromObject({{2, 0, 0}}, animation, 1) * Vec3(1, 0, 0);
        };
        QVERIFY(near(tip({.spin = Spin{{0, 0, 5}, 90}}), {2, 1, 0}));
        QVERIFY(near(tip({.orbit = Orbit{{1, 0, 0}, {0, 0, 1}, 90, false}}), {2, 1, 0}));
        QVERIFY(near(tip({.orbit = Orbit{{1, 0, 0}, {0, 0, 1}, 90, true}}), {1, 2, 0}));
        QVERIFY(near(tip({.bob = Bob{{0, 0, 3}, 0.5, 4}}), {3, 0, 0.5F}));
        QVERIFY(near(tip({.pulse = Pulse{0.5, 4}}), {3.5F, 0, 0}));
    }

    void notLoopingIsNoMotion() {
        QVERIFY(Animation{.loop = false}.empty());
        QVERIFY(!(Animation{.keyframes = {{0, Vec3d(1, 0, 0)}}}.empty()));
    }

    void keysSkipThoseThatLeaveAValueOut() {
        Animation animation{.keyframes = {{1, Vec3d(0, 0, 0)}, {2, {}, Vec3d(0, 0, 90)}, {5, Vec3d(4, 0, 0)}}};
        const auto origin = [&](double seconds) -> Vec3 {
            return worldFromObject({}, animation, seconds).translation();
        };
        QVERIFY(near(origin(0), Vec3::Zero()) && near(origin(2), {1, 0, 0}) && near(origin(5), {4, 0, 0}));
        QVERIFY(near(origin(8), {2, 0, 0}));
        animation.loop = false;
        QVERIFY(near(origin(8), {4, 0, 0}));
    }

    void motionsStartAtRestAndStayInTheirBounds() {
        Dice dice;
        for (int trial = 0; trial < 500; ++trial) {
            const Box object = Box(dice.point(1).cast<float>()).extend(dice.point(1).cast<float>());
            const Placement placement{dice.point(3), dice.point(180), dice.point(2)};
            const Animation animation = randomAnimation(dice);
            QVERIFY(worldFromObject(placement, animation)
                        .isApprox(worldFromObject(placement, {.keyframes = animation.keyframes})));
            const Box bounds = sweptBounds(object, placement, animation);
            for (int moment = 0; moment < 40; ++moment) {
                const Vec3 corner = object.corner(static_cast<Box::CornerType>(moment % 8));
                QVERIFY(bounds.exteriorDistance(worldFromObject(placement, animation, dice.between(0, 20)) * corner) <
                        1e-4F);
            }
        }
    }

    void aSpinSweepsNoMoreThanACylinder() {
        const Box bounds = sweptBounds({Vec3(-3, -4, 0), Vec3(3, 4, 1)}, {}, {.spin = Spin{}});
        QVERIFY(near(bounds.min(), {-5, -5, 0}) && near(bounds.max(), {5, 5, 1}));
    }

    void theSweepAndTheTurnAddToTheAim() {
        const Camera camera{.position = {0, 0, 1}, .lookAt = {0, 5, 1}, .sweep = {10, 3, 4}};
        const PanTilt aim = panTiltOf(cameraFromWorld(camera, 1, {5, -1}).linear().row(2));
        QCOMPARE(aim.panDeg, 15.0);
        QCOMPARE(aim.tiltDeg, 2.0);
    }
};

PENUMBRA_TEST(AnimationTest)
#include "animation_test.moc"
