#include "projects/project.h"
#include "render/show/cue_player.h"
#include "tests/support/registry.h"

using namespace penumbra;

class CuePlayerTest : public QObject {
    Q_OBJECT

    static Project twoObjects() {
        Project project;
        project.virtualObjects = {{.model = {.name = "a"}}, {.model = {.name = "b"}}};
        project.show = Record(ShowPlan{{{"A", {{"a"}}, 2, 5},
                                        {"B", {{"b"}}, 2, 7},
                                        {"Both, a paused", {{"a", false}, {"b"}}, 0},
                                        {"Again", {{"a"}, {"b"}}, 0, 1, true}}});
        return project;
    }

    static ShowTime both(double seconds) { return {seconds, seconds}; }

private Q_SLOTS:
    void withoutCuesAllIsOnShow() {
        Project project = twoObjects();
        project.show = {};
        const std::vector<ObjectState> expected(2, {1, 3.0});
        QVERIFY(CuePlayer(project).statesAt({100, 3}) == expected);
    }

    void aFadeCrossesOverAndEnds() {
        CuePlayer player(twoObjects());
        player.start(0, both(10));
        QVERIFY(!player.fadingAt(10) && player.statesAt(both(10))[1].opacity == 0);
        QCOMPARE(player.dueSeconds(), 15.0);
        player.go(1, both(20));
        QCOMPARE(player.statesAt(both(20))[0].opacity, 1.0F);
        QCOMPARE(player.statesAt(both(21))[0].opacity, 0.5F);
        QCOMPARE(player.statesAt(both(21))[1].opacity, 0.5F);
        QVERIFY(player.fadingAt(21.9) && !player.fadingAt(22));
        QVERIFY(player.statesAt(both(22))[0].opacity == 0 && player.statesAt(both(22))[1].opacity == 1);
        QCOMPARE(player.dueSeconds(), 29.0);
    }

    void aStepDuringAFadeMakesNoJump() {
        CuePlayer player(twoObjects());
        player.start(0, both(0));
        player.go(1, both(4));
        const std::vector<ObjectState> before = player.statesAt(both(4.5));
        player.go(0, both(4.5));
        QVERIFY(player.statesAt(both(4.5)) == before);
    }

    void eachObjectKeepsItsOwnTime() {
        CuePlayer player(twoObjects());
        player.start(0, both(10));
        player.go(2, both(13));
        QCOMPARE(player.statesAt(both(20))[0].seconds, 3.0);
        QCOMPARE(player.statesAt(both(20))[1].seconds, 7.0);
        player.go(0, both(20));
        QCOMPARE(player.statesAt(both(21))[0].seconds, 4.0);
        QCOMPARE(player.statesAt(both(21))[1].seconds, 8.0);
        player.go(3, both(21));
        QCOMPARE(player.statesAt(both(23))[0].seconds, 2.0);
    }

    void aPausedShowStillFades() {
        CuePlayer player(twoObjects());
        player.start(0, {0, 5});
        player.go(1, {10, 6});
        const std::vector<ObjectState> expected{{0, 1.0}, {1, 0.0}};
        QVERIFY(player.statesAt({12, 6}) == expected);
    }

    void anOverrideLastsUntilTheNextCue() {
        CuePlayer player(twoObjects());
        player.start(0, both(0));
        player.setVisible(1, true, both(1));
        QVERIFY(player.statesAt(both(3))[1] == ObjectState({1, 2.0}));
        player.setObjectsOff(true);
        QVERIFY(player.statesAt(both(3))[0].opacity == 0 && player.visible(0));
        player.go(0, both(3));
        QVERIFY(!player.visible(1));
    }

    void anEditKeepsTheCueAndTheClocks() {
        Project project = twoObjects();
        CuePlayer player(project);
        player.start(1, both(2));
        std::swap(project.virtualObjects[0], project.virtualObjects[1]);
        CuePlayer edited(project);
        edited.continueFrom(player, both(5));
        QCOMPARE(edited.cue(), 1);
        QVERIFY(edited.statesAt(both(6))[0] == ObjectState({1, 4.0}));
    }
};

PENUMBRA_TEST(CuePlayerTest)
#include "cue_player_test.moc"
