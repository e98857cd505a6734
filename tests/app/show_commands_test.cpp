#include "tests/app/program_run.h"
#include "tests/render/show_scene.h"
#include "tests/support/registry.h"

#include <QJsonArray>

using namespace penumbra;
using test::ProgramRun;

class ShowCommandsTest : public QObject {
    Q_OBJECT

    QString at(const char* name) { return toQString(scene_.path(name)); }

    test::SmallScene scene_;

private Q_SLOTS:
    void initTestCase() {
        scene_.project.show = Record(test::smallPlan());
        QVERIFY(!scene_.write().empty());
    }

    void renderAndBenchTakeACue() {
        ProgramRun still({"render", at("scene.json"), "--cue", "still", "--time", "0.7", "-o", at("still.png")});
        ProgramRun start({"render", at("scene.json"), "-o", at("start.png")});
        ProgramRun empty({"bench", at("scene.json"), "--cue", "1", "--frames", "2", "--last", at("empty.png")});
        VERIFY_DONE(still);
        VERIFY_DONE(start);
        VERIFY_DONE(empty);
        QVERIFY(test::pictureIn(scene_.path("still.png")) == test::pictureIn(scene_.path("start.png")));
        QVERIFY(test::pictureIn(scene_.path("empty.png")) == test::SmallScene::plate(0));
    }

    void badOptionsAreRefused() {
        ProgramRun cue({"show", at("scene.json"), "--cue", "Finale"});
        VERIFY_RUN_REFUSED(cue, "Choose one of: Empty, Spinning, Still.");
        ProgramRun osc({"show", at("scene.json"), "--osc", "99999"});
        VERIFY_RUN_REFUSED(osc, "--osc takes a port");
        ProgramRun blind({"show", at("scene.json"), "--supervise", "--log", at("show.log")});
        VERIFY_RUN_REFUSED(blind, "There is no display");
    }

    void theCheckListsEveryTopicAndFailsOnALoss() {
        ProgramRun sound({"check", at("scene.json"), "--json"});
        VERIFY_DONE(sound);
        QStringList topics;
        for (const auto finding : sound.json()["findings"].toArray()) {
            topics << finding.toObject()["topic"].toString();
        }
        topics.removeDuplicates();
        QCOMPARE(topics, QStringList({"devices", "calibrations", "assets", "cues", "frame_rate"}));
        std::filesystem::remove(scene_.path("pyramid.glb"));
        ProgramRun broken({"check", at("scene.json")});
        VERIFY_RUN_REFUSED(broken, "pyramid.glb");
        QVERIFY(broken.output().contains("FAILED"));
    }
};

PENUMBRA_TEST(ShowCommandsTest)
#include "show_commands_test.moc"
