#include "core/io/video_reader.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/window/file_menu.h"

#include <fstream>

using namespace penumbra;
using test::Workstation;

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSavedProjectComesBackFromTheRecentOnes() {
        Workstation at;
        at.type("position.0", "0.5");
        const Frame picture = at.picture();
        at.willChooseFile(at.scene.path("exhibit"));
        at.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!at.window.isWindowModified());
        QVERIFY(at.window.windowTitle().startsWith("exhibit"));
        const Project saved = at.project();

        at.trigger("new");
        QVERIFY(at.project() == Project());
        remove(at.scene.path("pyramid.glb"));
        Q_EMIT at.window.files().aboutToShow();
        at.window.findChild<QMenu*>("recent")->actions().constFirst()->trigger();
        QVERIFY(at.project() == saved);
        at.press(Qt::Key_Space);
        at.press(Qt::Key_Home);
        QVERIFY(at.picture() == picture);
    }

    void asksBeforeLosingChanges() {
        Workstation at;
        at.type("position.0", "0.5");
        const Project edited = at.project();
        at.willAnswer(QMessageBox::Cancel);
        at.trigger("new");
        QVERIFY(at.project() == edited);
        at.willAnswer(QMessageBox::Cancel);
        QVERIFY(!at.window.close());

        at.willAnswer(QMessageBox::Save);
        at.willChooseFile(at.scene.path("plate.png/no folder"));
        at.willAnswer(QMessageBox::Ok);
        QVERIFY(!at.window.close());
        QVERIFY(at.project() == edited && at.window.isWindowModified());

        at.willAnswer(QMessageBox::Discard);
        QVERIFY(at.window.close());
    }

    void aFileThatDoesNotOpenChangesNothing() {
        Workstation at;
        const Project before = at.project();
        std::ofstream(at.scene.path("cut.json")) << R"({"format": 1, "camera": {)";
        at.willChooseFile(at.scene.path("cut.json"));
        at.willAnswer(QMessageBox::Ok);
        at.trigger("open");
        QVERIFY(at.lastMessage.contains("cut.json"));
        QVERIFY(at.project() == before);
    }

    void exportsWhatIsOnScreen() {
        Workstation at;
        at.type("rotation.2", "30");
        at.window.live().seek(0.4);
        const Frame shown = at.picture();
        at.willChooseFile(at.scene.path("still"));
        at.trigger("exportPicture");
        // A live frame is within one level of the same moment drawn afresh.
        QVERIFY(std::ranges::equal(test::pictureIn(at.scene.path("still.png")).bytes, shown.bytes,
                                   [](int a, int b) { return std::abs(a - b) <= 1; }));

        at.willChooseFile(at.scene.path("copy.json"));
        at.trigger("exportScene");
        Warnings warnings;
        QVERIFY(openProject(at.scene.path("copy.json"), warnings).project == at.project());

        at.willEnter("0.2");
        at.willChooseFile(at.scene.path("clip.mkv"));
        at.trigger("exportVideo");
        QCOMPARE(VideoReader(at.scene.path("clip.mkv"), false, warnings).frameCount(), 6);
    }

    void aCancelledExportLeavesNoFile() {
        Workstation at;
        at.willEnter("80000");
        at.willChooseFile(at.scene.path("long.mp4"));
        at.willCancelProgress();
        at.trigger("exportVideo");
        QVERIFY(!exists(at.scene.path("long.mp4")));
        QVERIFY(!at.window.live().controls().suspended);
    }
};

PENUMBRA_TEST(FilesTest)
#include "files_test.moc"
