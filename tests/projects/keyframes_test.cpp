#include "projects/keyframes.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

class KeyframesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void easingPacesTheWayFromAKey() {
        const std::vector<std::pair<Easing, double>> atAQuarter{
            {Easing::Linear, 8}, {Easing::In, 2}, {Easing::Out, 14}, {Easing::InOut, 5}, {Easing::Hold, 0}};
        for (const auto& [easing, metres] : atAQuarter) {
            const Animation animation{
                .keyframes = {{.seconds = 1, .position = Vec3d::Zero(), .easing = easing},
                              {.seconds = 5, .position = Vec3d(32, 0, 0), .easing = Easing::Hold}}};
            QCOMPARE(keyedPlacement({}, animation, 2).position.x(), metres);
            QCOMPARE(worldFromObject({}, animation, 5).translation().x(), 32.0F);
        }
    }

    void placingWithoutKeysMovesTheObjectItself() {
        VirtualObject object;
        placeAt(object, {.position = {1, 2, 3}}, 4);
        QVERIFY(object.animation.keyframes.empty() && object.model.placement.position == Vec3d(1, 2, 3));
    }

    void aTurnStartsFromHowTheObjectStood() {
        VirtualObject object{{.placement = {.rotationDeg = {0, 0, 10}}}};
        ensureKey(object, 0);
        placeAt(object, {.rotationDeg = {0, 0, 50}}, 2);
        QCOMPARE(placementAt(object, 1).rotationDeg.z(), 30.0);
        QVERIFY(!object.animation.keyframes.back().scale);
        removeKey(object, 0);
        removeKey(object, 0);
        QCOMPARE(object.model.placement.rotationDeg.z(), 50.0);
    }

    void anObjectIsWhereItWasPutAndKeysStayInOrder() {
        std::mt19937 random(6);
        const auto upTo = [&](unsigned most) { return static_cast<double>(random() % most); };
        for (int trial = 0; trial < 50; ++trial) {
            VirtualObject object{.animation = {.loop = trial % 2 == 0}};
            std::vector<Keyframe>& keys = object.animation.keyframes;
            ensureKey(object, upTo(20) / 4);
            for (int edit = 0; edit < 20; ++edit) {
                const double seconds = upTo(40) / 4;
                Placement wanted = placementAt(object, seconds);
                std::array{&wanted.position, &wanted.rotationDeg, &wanted.scale}.at(random() % 3)->x() = 1 + upTo(9);
                placeAt(object, wanted, seconds);
                QVERIFY(placementAt(object, seconds) == wanted);
                moveKey(keys, random() % keys.size(), upTo(40) / 4);
                QVERIFY(std::ranges::adjacent_find(keys, std::greater_equal(), &Keyframe::seconds) == keys.end());
            }
        }
    }
};

PENUMBRA_TEST(KeyframesTest)
#include "keyframes_test.moc"
