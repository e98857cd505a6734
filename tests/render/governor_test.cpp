#include "render/tuning/governor.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

class GovernorTest : public QObject {
    Q_OBJECT

    static constexpr double targetFps = 25;
    static constexpr int framesPerMinute = 1500;

    /// Feeds in frames whose time depends on the level, with a tenth of jitter. Returns the number of changes.
    static int play(Governor& governor, int frames, const std::function<double(int level)>& frameMs) {
        std::mt19937 random(1);
        std::uniform_real_distribution jitter(0.9, 1.1);
        int changes = 0;
        for (int frame = 0; frame < frames; ++frame) {
            changes += governor.addFrame(frameMs(governor.level()) * jitter(random)) ? 1 : 0;
        }
        return changes;
    }

private Q_SLOTS:
    void leavesAFastEnoughPictureAlone() {
        Governor governor({}, targetFps);
        QCOMPARE(play(governor, framesPerMinute, [](int) { return 36.0; }), 0);
        QVERIFY(governor.quality() == Quality());
    }

    void ignoresHiccups() {
        Governor governor({}, targetFps);
        int frame = 0;
        QCOMPARE(play(governor, framesPerMinute, [&](int) { return ++frame % 50 < 4 ? 500.0 : 30.0; }), 0);
    }

    void fallsJustFarEnoughAndStays() {
        Governor governor({}, targetFps);
        const auto cost = [](int level) { return 56 * std::pow(0.8, level); };
        QCOMPARE(play(governor, 100, cost), 2);
        QCOMPARE(play(governor, 10 * framesPerMinute, cost), 0);
    }

    void risesWhenTheLoadHasGone() {
        Governor governor({}, targetFps);
        play(governor, framesPerMinute, [](int) { return 100.0; });
        QCOMPARE(governor.level(), governor.lowestLevel());
        play(governor, framesPerMinute, [](int) { return 15.0; });
        QCOMPARE(governor.level(), 0);
    }

    void doesNotPumpAcrossAStepWiderThanItsMargin() {
        Governor governor({}, targetFps);
        const auto cost = [](int level) { return level == 0 ? 50.0 : 20.0; };
        QVERIFY(play(governor, framesPerMinute, cost) <= 5);
        QVERIFY(play(governor, 30 * framesPerMinute, cost) <= 4);
        QCOMPARE(governor.level(), 1);
    }

    void neverChangesTheLightNorExceedsTheChosenQuality() {
        const Quality best{.lights = 100, .shadowLights = 30, .mapSize = 256, .softness = 2, .layerScale = 2};
        Governor governor(best, targetFps);
        for (int frame = 0; frame < 500; ++frame) {
            governor.addFrame(200);
            Quality now = governor.quality();
            QVERIFY(now.mapSize <= best.mapSize && now.layerScale <= best.layerScale && now.softStep >= best.softStep);
            now.mapSize = best.mapSize;
            now.layerScale = best.layerScale;
            now.softStep = best.softStep;
            QVERIFY(now == best);
        }
    }
};

PENUMBRA_TEST(GovernorTest)
#include "governor_test.moc"
