#include "core/io/files.h"
#include "core/io/video_reader.h"
#include "projects/show/cues.h"
#include "tests/app/program_run.h"
#include "tests/render/show_scene.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/show/show_mode.h"
#include "widgets/viewport/viewport.h"

#include <QLabel>
#include <QListWidget>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTreeWidget>

#include <csignal>

using namespace penumbra;
using test::SmallScene;
using test::Workstation;

class ShowModeTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    static ShowControl& beginShow(Workstation& at) {
        at.window.document().edit("Cues", [](Project& project) { project.show = Record(test::smallPlan()); });
        at.window.showMode().settings().folder = at.scene.path("out");
        at.press(Qt::Key_F11);
        at.settle();
        return at.window.showMode().control();
    }

    /// What the audience sees where the pyramid stands: red for it, grey for the plate.
    static QString seen(Workstation& at) {
        at.settle();
        const QColor centre = at.window.grab().toImage().pixelColor(at.window.rect().center());
        return centre == Qt::black ? "black" : (centre.red() > centre.blue() + 45 ? "pyramid" : "plate");
    }

private Q_SLOTS:
    void cuesAreEditedWithUndoAndPreviewed() {
        Workstation at;
        const Project before = at.project();
        const Frame whole = at.picture();
        at.trigger("editCues");
        at.click("addCueButton");
        at.click("addCueButton");
        at.type("cueName", "Bare");
        at.type("cueFade", "0");
        auto& objects = at.find<QTreeWidget>("cueObjects");
        const QRect row = objects.visualItemRect(objects.topLevelItem(0));
        QTest::mouseClick(objects.viewport(), Qt::LeftButton, {}, {10, row.center().y()});
        QVERIFY(at.picture() == SmallScene::plate(0));
        at.click("cueEarlierButton");
        const std::vector<Cue> expected{{"Bare", {}, 0}, {"Cue 1", {{"pyramid"}}}};
        QVERIFY(at.project().show->cues == expected);
        at.type("cueName", "cue 1");
        QCOMPARE(at.project().show->cues[0].name, "Bare");

        at.chooseStep(Part::Virtual);
        QTRY_VERIFY(at.picture() == whole);
        at.trigger("duplicate");
        QCOMPARE(at.project().show->cues[1].objects.size(), 2U);
        at.window.document().select({Part::Virtual, 0});
        at.trigger("remove");
        QVERIFY(at.project().show->cues[1].objects == std::vector<CueObject>{{"pyramid copy"}});
        at.window.document().history().setIndex(0);
        QVERIFY(at.project() == before);
    }

    void keysRunTheShow() {
        Workstation at;
        at.press(Qt::Key_3, Qt::ControlModifier);
        const ShowControl& show = beginShow(at);
        QCOMPARE(at.find("viewport").cursor().shape(), Qt::BlankCursor);
        QCOMPARE(seen(at), "plate");
        const QList<std::pair<Qt::Key, const char*>> steps{
            {Qt::Key_PageDown, "pyramid"}, {Qt::Key_B, "black"},       {Qt::Key_Period, "pyramid"},
            {Qt::Key_V, "plate"},          {Qt::Key_V, "pyramid"},     {Qt::Key_F, "pyramid"},
            {Qt::Key_Left, "pyramid"},     {Qt::Key_B, "black"},       {Qt::Key_F5, "plate"},
            {Qt::Key_3, "pyramid"},        {Qt::Key_Right, "pyramid"}, {Qt::Key_Home, "plate"}};
        for (const auto& [key, picture] : steps) {
            at.press(key);
            QVERIFY2(seen(at) == picture, qPrintable(QKeySequence(key).toString()));
        }
        at.press(Qt::Key_Escape);
        QVERIFY(!show.running() && !at.window.live().controls().cues);
        QCOMPARE(at.window.live().controls().view, View::Phantoms);
    }

    void theConsoleRunsItToo() {
        Workstation at;
        const ShowControl& show = beginShow(at);
        QVERIFY(at.window.findChild<QWidget*>("presenterConsole") == nullptr);
        at.press(Qt::Key_C);
        auto& cues = at.find<QListWidget>("consoleCues");
        QTest::mouseClick(cues.viewport(), Qt::LeftButton, {}, cues.visualItemRect(cues.item(2)).center());
        QTest::keyClick(&cues, Qt::Key_Up);
        QCOMPARE(show.player().cue(), 1);
        at.click("consoleBlackout");
        QVERIFY(at.find<QLabel>("audienceState").text().contains("black"));
        at.click("consoleLeave");
        QVERIFY(!show.running() && !cues.isVisible() && !at.window.isFullScreen());
    }

    void aScreenshotAndARecordingAreWritten() {
        Workstation at;
        ShowControl& show = beginShow(at);
        at.press(Qt::Key_S);
        at.press(Qt::Key_R);
        QTest::qWait(200);
        at.press(Qt::Key_Escape);
        QTRY_VERIFY_WITH_TIMEOUT(!show.output().busy(), patienceMs);
        std::map<Path, Path> files;
        for (const auto& entry : std::filesystem::directory_iterator(at.scene.path("out"))) {
            files[entry.path().extension()] = entry.path();
        }
        QVERIFY(test::pictureIn(files.at(".png")) == SmallScene::plate(0));
        Warnings warnings;
        VideoReader video(files.at(".mp4"), false, warnings, {});
        QVERIFY(video.frameCount() >= 1 && std::abs(video.read(0).bytes[0] - 150) < 30);
    }

    void theCheckLeadsToTheShow() {
        Workstation at;
        at.trigger("checkShow");
        QVERIFY(!at.find<QLabel>("checkVerdict").text().contains("not ready"));
        at.click("startChecked");
        QVERIFY(at.window.showMode().control().running());
    }

    void aSupervisorRestartsACrashAndAHangAtTheCue() {
        SmallScene scene;
        scene.project.virtualObjects[0].animation = {};
        scene.project.show = Record(test::smallPlan());
        const Path file = scene.path("show.log");
        // The first cue leads on by itself, so that the cue to come back to is not the one on the command line.
        scene.project.show.edit().cues[0].holdSeconds = 0.1;
        scene.project.show.edit().cues[1].holdSeconds = 3600;
        test::ProgramRun run({"show", toQString(scene.write()), "--supervise", "--patience", "3", "--loop", "--cue",
                              "1", "--log", toQString(file)},
                             {"DISPLAY=" + qEnvironmentVariable("DISPLAY")});
        const auto ending = qScopeGuard([&] {
            run.process().terminate();
            run.status();
        });
        const auto log = [&] {
            QFile text(toQString(file));
            return text.open(QIODevice::ReadOnly) ? QString::fromUtf8(text.readAll()) : QString();
        };
        const auto signalShow = [&](int number) {
            const QString text = log();
            const QRegularExpression watched("watches process (\\d+)");
            const int process = watched.match(text, text.lastIndexOf(watched)).captured(1).toInt();
            // Long enough for the cue's heartbeat to be on its way.
            QTest::qWait(1000);
            return process > 1 && kill(process, number) == 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(log().contains("Cue 2: Spinning"), patienceMs);
        QVERIFY(signalShow(SIGKILL));
        QTRY_VERIFY_WITH_TIMEOUT(log().section("The show crashed.", 1).contains("Cue 2"), patienceMs);
        QVERIFY(signalShow(SIGSTOP));
        QTRY_VERIFY_WITH_TIMEOUT(log().section("The show hangs", -1).contains("Cue 2") && log().contains("hangs"),
                                 patienceMs);
        QCOMPARE(log().count("Cue 1"), 1);
    }
};

PENUMBRA_TEST(ShowModeTest)
#include "show_mode_test.moc"
