#include "render/session/picture_difference.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/document/project_steps.h"
#include "widgets/panels/steps_list.h"
#include "widgets/viewport/viewport.h"

#include <QDockWidget>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>

#include <fstream>
#include <set>

using namespace penumbra;
using test::SmallScene;
using test::Workstation;

class WindowTest : public QObject {
    Q_OBJECT

    static ProjectStep::State stateOf(Workstation& at, Part part) {
        const QListWidgetItem* item = at.find<StepsList>("steps").item(static_cast<int>(part));
        return static_cast<ProjectStep::State>(item->data(StepsList::stateRole).toInt());
    }

private Q_SLOTS:
    void showsThePictureInItsShape() {
        Workstation at;
        auto& viewport = at.find<Viewport>("viewport");
        const QRect place = viewport.pictureRect();
        QVERIFY(std::abs(3 * place.width() - 4 * place.height()) <= 4);
        const QColor pyramid = viewport.grab().toImage().pixelColor(place.center());
        QVERIFY(pyramid.red() > pyramid.blue() + 20);
        QTRY_VERIFY(at.find<QLabel>("frameTime").text().contains("ms"));
    }

    void fitsASmallScreen() {
        Workstation at;
        at.raise("performanceDock");
        for (const char* section : {"material", "orbit", "bob", "pulse", "addKey"}) {
            at.click(section);
        }
        for (const Part part : {Part::Camera, Part::Video, Part::Probe, Part::Real, Part::Virtual, Part::Finish}) {
            at.chooseStep(part);
            QTest::qWait(20);
            for (const QScrollArea* area : at.window.findChildren<QScrollArea*>()) {
                QVERIFY(!area->isVisible() || area->horizontalScrollBar()->maximum() == 0);
            }
        }
        QVERIFY(at.window.minimumSizeHint().width() <= 1366 && at.window.minimumSizeHint().height() <= 700);
    }

    void theLayoutIsRememberedAndCanBeReset() {
        const auto dock = [](MainWindow& window, const char* name) { return window.findChild<QDockWidget*>(name); };
        {
            MainWindow first;
            first.rememberLayout();
            first.resize(1400, 800);
            first.show();
            QVERIFY(QTest::qWaitForWindowExposed(&first));
            first.addDockWidget(Qt::RightDockWidgetArea, dock(first, "objectsDock"));
            dock(first, "stepsDock")->close();
            dock(first, "warningsDock")->show();
            QVERIFY(first.close());
        }
        MainWindow second;
        const QSize usual = second.size();
        QVERIFY(usual != QSize(1400, 800));
        second.rememberLayout();
        QSettings().remove("window");
        second.show();
        QVERIFY(QTest::qWaitForWindowExposed(&second));
        QCOMPARE(second.size(), QSize(1400, 800));
        QCOMPARE(second.dockWidgetArea(dock(second, "objectsDock")), Qt::RightDockWidgetArea);
        QVERIFY(!dock(second, "stepsDock")->isVisible() && !dock(second, "warningsDock")->isVisible());

        second.findChild<QAction*>("resetLayout")->trigger();
        QTRY_COMPARE(second.size(), usual);
        QCOMPARE(second.dockWidgetArea(dock(second, "objectsDock")), Qt::LeftDockWidgetArea);
        QVERIFY(dock(second, "stepsDock")->isVisible() && dock(second, "inspectorDock")->isVisible());
        QVERIFY(!dock(second, "timelineDock")->isVisible());
    }

    void eachViewDiffers() {
        Workstation at;
        std::set<std::vector<std::uint8_t>> pictures;
        for (const Qt::Key key : {Qt::Key_1, Qt::Key_3, Qt::Key_5, Qt::Key_6, Qt::Key_2}) {
            at.press(key, Qt::ControlModifier);
            QVERIFY(pictures.insert(at.picture().bytes).second);
        }
        QVERIFY(at.picture() == SmallScene::plate(0));
        at.press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(at.find("largeProbeView").isVisible());
    }

    void aDragIsOneStep() {
        Workstation at;
        const Project before = at.project();
        QWidget& viewport = at.find("viewport");
        const QPoint beside = viewport.rect().center() - QPoint(250, 100);
        Workstation::drag(viewport, beside, beside + QPoint(100, 0));
        QCOMPARE(at.undoSteps(), 1);
        QVERIFY(at.project().camera.lookAt.x() < -0.1);
        QVERIFY(at.window.isWindowModified());
        Workstation::drag(viewport, beside, beside + QPoint(0, 50));
        QCOMPARE(at.undoSteps(), 2);
        at.press(Qt::Key_Z, Qt::ControlModifier);
        at.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(at.project() == before);
        QVERIFY(!at.window.isWindowModified());
    }

    void aDragTurnsTheSimulatedHeadWithoutAnEdit() {
        Workstation at;
        Warnings warnings;
        Model site = readModel(at.scene.path("floor.glb"), UpAxis::Z, warnings);
        site.meshes.front().material.emission = Rgb::Constant(0.3F);
        writeModel(at.scene.path("site.glb"), site);
        at.chooseStep(Part::Video);
        at.willChooseFile(at.scene.path("site.glb"));
        at.click("chooseSimulated");
        const Frame ahead = at.picture();

        QWidget& viewport = at.find("viewport");
        const QPoint beside = viewport.rect().center() - QPoint(250, 100);
        Workstation::drag(viewport, beside, beside + QPoint(100, 40));
        QVERIFY(at.picture() != ahead);
        QCOMPARE(at.undoSteps(), 1);
        at.trigger("centreHead");
        PictureError error;
        error.add(at.picture(), ahead);
        QVERIFY(error.rmsLevels() < 1);
    }

    void fullScreenShowsThePictureAlone() {
        Workstation at;
        const QWidget& steps = at.find("steps");
        at.press(Qt::Key_F11);
        QVERIFY(at.window.isFullScreen() && !steps.isVisible());
        QTRY_COMPARE(at.find("viewport").size(), at.window.size());
        at.press(Qt::Key_Space);
        QVERIFY(at.window.live().controls().playing);
        at.press(Qt::Key_Escape);
        QVERIFY(!at.window.isFullScreen() && steps.isVisible());
    }

    void aNewProjectCanBeFinishedThroughItsSteps() {
        Workstation at;
        at.click("spin");
        const Frame expected = at.picture();
        at.window.document().history().setClean();
        at.press(Qt::Key_N, Qt::ControlModifier);
        at.press(Qt::Key_Space);
        at.settle();
        QVERIFY(at.find<QLabel>("message").text().contains("no video"));
        QVERIFY(stateOf(at, Part::Video) == ProjectStep::State::ToDo);

        at.chooseStep(Part::Camera);
        at.type("cameraPosition.1", "-3");
        at.type("cameraPosition.2", "1.5");
        at.chooseStep(Part::Video);
        at.willChooseFile(at.scene.path("plate.png"));
        at.click("chooseVideo");
        at.chooseStep(Part::Probe);
        at.willChooseFile(at.scene.path("probe.exr"));
        at.click("probeFile");
        at.chooseStep(Part::Real);
        at.click("addFloor");
        at.chooseStep(Part::Virtual);
        at.willChooseFile(at.scene.path("pyramid.glb"));
        at.click("addFirstVirtual");
        at.raise("lightingDock");
        at.type("lights", "16");
        at.type("shadowLights", "4");
        at.choose("mapSize", "128 px");

        for (const Part part : {Part::Camera, Part::Video, Part::Probe, Part::Real, Part::Virtual}) {
            QVERIFY(stateOf(at, part) == ProjectStep::State::Done);
        }
        QVERIFY(at.picture() == expected);
    }

    void aBadFileIsShownAndNothingIsLost() {
        Workstation at;
        const Frame good = at.picture();
        std::ofstream(at.scene.path("notes.exr")) << "not a picture";
        at.chooseStep(Part::Probe);
        at.willChooseFile(at.scene.path("notes.exr"));
        at.click("probeFile");
        at.settle();
        const auto& banner = at.find<QLabel>("problem");
        QVERIFY(banner.text().contains("notes.exr"));
        QVERIFY(stateOf(at, Part::Probe) == ProjectStep::State::Failed);
        QVERIFY(at.window.live().picture()->picture == good);
        at.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(at.picture() == good);
        QVERIFY(!banner.isVisible());
    }

    void aWarningLeadsToItsCause() {
        Workstation at;
        RgbImage sky = SmallScene::sky();
        sky.at(3, 3) = Rgb::Constant(-5);
        writeProbe(at.project().environment.file, sky);
        at.press(Qt::Key_F5);
        at.settle();
        auto& warnings = at.find<QListWidget>("warnings");
        QCOMPARE(warnings.count(), 1);
        QVERIFY(stateOf(at, Part::Probe) == ProjectStep::State::Warning);
        QTest::mouseClick(warnings.viewport(), Qt::LeftButton, {}, QPoint(40, 10));
        QVERIFY(at.window.document().selection().part == Part::Probe);
    }
};

PENUMBRA_TEST(WindowTest)
#include "window_test.moc"
