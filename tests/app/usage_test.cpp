#include "core/io/files.h"
#include "tests/app/program_run.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

#include <fstream>

using namespace penumbra;
using test::ProgramRun;

class UsageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyCommandHasHelpWithAnExample() {
        const QString overview = ProgramRun({"--help"}).output();
        const QString manPage = QString(readBytes(test::sourcePath("packaging/penumbra.1"))).remove('\\');
        const QString manual = readBytes(test::sourcePath("docs/commands.md"));
        QStringList commands;
        for (const auto& match : QRegularExpression("\n  ([a-z][a-z-]+)(?=  |\n)").globalMatch(overview)) {
            commands << match.captured(1);
        }
        QVERIFY(commands.size() >= 16);
        for (const QString& command : commands) {
            QVERIFY2(manPage.contains(".B " + command + '\n'), qPrintable(command));
            QVERIFY2(manual.contains("penumbra " + command), qPrintable(command));
            ProgramRun run({command, "--help"});
            VERIFY_DONE(run);
            QVERIFY(run.output().contains("Example:\n  penumbra " + command));
        }
    }

    void badUsageIsRefused_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* line, const char* words) { QTest::newRow(line) << line << words; };
        row("rendr SCENE", "'rendr' is neither a command");
        row("render -o OUT.png", "No project or scene file");
        row("render SCENE", "--output is missing");
        row("render SCENE SCENE -o OUT.png", "one too many");
        row("render SCENE -o OUT.png --lihgts 3", "lihgts");
        row("render SCENE -o OUT.png --lights 0", "--lights takes");
        row("render SCENE -o OUT.png --time nan", "--time takes");
        row("render SCENE -o OUT.png --map-size 300", "--map-size takes");
        row("render SCENE -o OUT.png --view depth", "--view takes");
        row("render SCENE -o OUT.png --shadows volumes", "planes");
        row("render SCENE -o OUT.png --preset gala", "no preset called 'gala'");
        row("render SCENE -o OUT.png --seconds 2", "--seconds needs");
        row("render SCENE -o OUT.gif", "OUT.gif");
        row("render absent.json -o OUT.png", "absent.json");
        row("bench SCENE --frames 1", "--frames takes");
        row("bench SCENE --last OUT.mp4", "single picture");
        row("tune SCENE --fps 0", "--fps takes");
        row("calibrate-rig --size 640x480 --model fisheye --clicks SCENE -o OUT.json", "needs --lens");
        row("show SCENE", "no display");
        row("SCENE", "no display");
    }

    void badUsageIsRefused() {
        QFETCH(QString, line);
        QFETCH(QString, words);
        const test::SmallScene scene;
        QStringList arguments = line.split(' ');
        arguments.replaceInStrings("OUT", toQString(scene.path("OUT")));
        std::ranges::replace(arguments, QString("SCENE"), toQString(scene.write()));
        ProgramRun run(arguments);
        VERIFY_RUN_REFUSED(run, words);
        QVERIFY(run.output().isEmpty());
        QVERIFY(!exists(scene.path("OUT.png")));
    }

    void aDamagedFileIsNamed_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"plate.png", "probe.exr", "pyramid.glb", "floor.glb", "scene.json"}) {
            QTest::newRow(name) << name;
        }
    }

    void aDamagedFileIsNamed() {
        QFETCH(QString, name);
        const test::SmallScene scene;
        const QStringList arguments{"render", toQString(scene.write()), "-o", toQString(scene.path("out.png"))};
        resize_file(scene.path(name), file_size(scene.path(name)) / 2);
        ProgramRun cutOff(arguments);
        VERIFY_RUN_REFUSED(cutOff, name);
        remove(scene.path(name));
        ProgramRun missing(arguments);
        VERIFY_RUN_REFUSED(missing, name);
    }

    void anIncompleteSceneIsRefused() {
        test::SmallScene scene;
        scene.project.environment = {};
        ProgramRun run({"bench", toQString(scene.write())});
        VERIFY_RUN_REFUSED(run, "scene.json: The scene has no light probe");

        std::ofstream(scene.path("bare.json"))
            << R"({"format": 1, "video": {"file": "plate.png"}, "environment": {"file": "probe.exr"}})";
        ProgramRun bare({"bench", toQString(scene.path("bare.json"))});
        VERIFY_RUN_REFUSED(bare, "bare.json: The scene has no camera");
    }

    void theFootageIsNeverOverwritten() {
        const test::SmallScene scene;
        ProgramRun run({"render", toQString(scene.write()), "-o", toQString(scene.path("./plate.png"))});
        VERIFY_RUN_REFUSED(run, "would replace");
        QVERIFY(test::pictureIn(scene.path("plate.png")) == test::SmallScene::plate(0));
    }

    void noOpenGlIsExplained() {
        const test::SmallScene scene;
        ProgramRun run({"render", toQString(scene.write()), "-o", toQString(scene.path("out.png"))},
                       {"__EGL_VENDOR_LIBRARY_FILENAMES=" + toQString(scene.path("no-driver.json"))});
        VERIFY_RUN_REFUSED(run, "OpenGL 4.5");
    }

    void aResultThatIsLostIsAFailure() {
        const QString program = QCoreApplication::applicationDirPath() + "/../penumbra";
        QProcess process;
        process.setStandardOutputFile("/dev/full");
        process.start(program, {"--version"});
        QVERIFY(process.waitForFinished(-1));
        QCOMPARE(process.exitCode(), 2);
        QVERIFY(process.readAllStandardError().contains("stdout"));
    }
};

PENUMBRA_TEST(UsageTest)
#include "usage_test.moc"
