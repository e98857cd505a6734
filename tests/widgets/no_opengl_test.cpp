#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/stage/stage_view.h"

#include <QLabel>

using namespace penumbra;

/// In a process of its own, since EGL looks for its drivers only once.
class NoOpenGlTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theWindowSaysSoAndStillSaves() {
        const QTemporaryDir empty;
        qputenv("__EGL_VENDOR_LIBRARY_FILENAMES", empty.filePath("no-driver.json").toLocal8Bit());
        qputenv("QT_XCB_GL_INTEGRATION", "none");
        test::Workstation at;
        QVERIFY(at.find<QLabel>("problem").text().contains("OpenGL 4.5"));
        at.type("position.0", "2");

        at.trigger("viewStage");
        auto& stage = at.find<StageView>("stageView");
        QTRY_VERIFY_WITH_TIMEOUT(stage.upToDate(), 60'000);
        QCOMPARE(stage.picturesDrawn(), 0);
        at.press(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(at.project().virtualObjects[0].model.placement.position.x(), 2.1);
        at.trigger("traceWall");
        QVERIFY(at.project().realModels.back().shape == Shape::Wall);

        at.willChooseFile(at.scene.path("saved"));
        at.trigger("save");
        Warnings warnings;
        QVERIFY(openProject(at.scene.path("saved"), warnings).project == at.project());
    }
};

PENUMBRA_TEST(NoOpenGlTest)
#include "no_opengl_test.moc"
