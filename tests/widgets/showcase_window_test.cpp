#include "capture/trackers/freed.h"
#include "capture/trackers/wire.h"
#include "projects/records/devices.h"
#include "projects/showcase/equipment.h"
#include "render/showcase/live/showcase_pictures.h"
#include "tests/support/registry.h"
#include "tests/widgets/pointer.h"
#include "tests/widgets/workstation.h"
#include "widgets/outputs/output_window.h"
#include "widgets/show/readiness.h"
#include "widgets/show/show_mode.h"
#include "widgets/stage/stage_view.h"

#include <QLabel>
#include <QListWidget>

using namespace penumbra;
using test::Workstation;

class ShowcaseWindowTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    /// A grey plate under a red virtual box, two projectors, an observer and a point light; all with small pictures.
    static void openPlate(Workstation& at) {
        Project project{.installation = Installation::Showcase};
        project.realModels = {
            {.placement = {.scale = {0.6, 0.45, 1}}, .shape = Shape::Floor, .albedo = Vec3d::Constant(0.6)}};
        project.virtualObjects = {
            {{.name = "Box", .placement = {.scale = Vec3d::Constant(0.15)}, .shape = Shape::Block},
             PlainMaterial{.albedo = {0.8, 0.05, 0.05}}}};
        Showcase& showcase = project.showcase.edit();
        addProjector(showcase);
        addProjector(showcase);
        addObserver(showcase);
        addLight(showcase, LightType::Point);
        for (Camera* camera :
             {&showcase.projectors[0].camera, &showcase.projectors[1].camera, &showcase.observers[0].camera}) {
            camera->lens = {160, 120, 200, 200, 79.5, 59.5};
        }
        at.window.document().reset({project}, {}, {});
        at.settle();
    }

    static const Showcase& showcase(Workstation& at) { return showcaseOf(at.project()); }

    /// In the picture that is on screen.
    static QColor colourAt(Workstation& at, const Vec3d& point) {
        const Frame frame = at.picture();
        const Camera camera = at.window.live().picture()->showcase->camera.value();
        const Vec2d pixel = camera.lens.project(cameraFromWorld(camera, 0) * point);
        return QImage(frame.bytes.data(), frame.width, frame.height, QImage::Format_RGBX8888)
            .pixelColor(qRound(pixel.x()), qRound(pixel.y()));
    }

    static QList<OutputWindow*> openOutputs(Workstation& at) {
        QList<OutputWindow*> outputs = at.window.findChildren<OutputWindow*>();
        outputs.removeIf([](const OutputWindow* output) { return !output->isVisible(); });
        return outputs;
    }

    static int brightest(QWidget& widget) {
        const QImage image = widget.grab().toImage().convertToFormat(QImage::Format_Grayscale8);
        int most = 0;
        for (int y = 0; y < image.height(); ++y) {
            most = std::max<int>(most, *std::max_element(image.scanLine(y), image.scanLine(y) + image.width()));
        }
        return most;
    }

    static QString warnings(Workstation& at) {
        QString all;
        const auto& list = *at.window.findChild<QListWidget*>("warnings");
        for (int row = 0; row < list.count(); ++row) {
            all += list.item(row)->text();
        }
        return all;
    }

    const Vec3d onPlate_{0.2, -0.15, 0};
    const Vec3d onBox_{0, 0, 0.15};

private Q_SLOTS:
    void aShowcaseIsBuiltFromTheStartCardAndUndone() {
        Workstation at(Workstation::Empty);
        at.trigger("new");
        at.click("startShowcase");
        at.settle();
        QVERIFY(at.find<QLabel>("message").text().contains("no real object"));
        at.click("addFirstPlate");
        at.chooseStep(Part::Projector);
        at.click("addFirstProjector");
        at.type("pictureSize.0", "160");
        at.type("pictureSize.1", "120");
        at.chooseStep(Part::Observer);
        at.click("addFirstObserver");
        at.type("pictureSize.0", "160");
        at.type("pictureSize.1", "120");
        at.chooseStep(Part::Light);
        at.click("addFirstPointLight");
        const int lit = colourAt(at, onPlate_).green();
        QVERIFY(lit > 60);
        at.type("lightIntensity", "0.4");
        QVERIFY(colourAt(at, onPlate_).green() < lit - 30);

        at.trigger("addDisplay");
        at.type("topLeft.2", "0.9");
        QCOMPARE(showcase(at).observers.at(0).display.value().screen.topLeft.z(), 0.9);
        at.trigger("remove");
        QVERIFY(!showcase(at).observers.at(0).display);
        for (int copies = 0; copies < 4; ++copies) {
            at.trigger("duplicate");
        }
        QCOMPARE(showcase(at).observers.size(), Showcase::mostObservers);

        while (at.undoSteps() > 0) {
            at.window.document().history().undo();
        }
        QVERIFY(at.project() == Project() && at.find("startCard").isVisible());
    }

    void theViewsShowEachPicture() {
        Workstation at(Workstation::Empty);
        openPlate(at);
        QVERIFY(colourAt(at, onBox_).red() > colourAt(at, onBox_).green() + 60 && colourAt(at, onPlate_).green() > 60);
        at.press(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(colourAt(at, onBox_).red() > 60 && colourAt(at, onPlate_) == Qt::black);
        at.press(Qt::Key_3, Qt::ControlModifier);
        at.choose("viewpoint", "Projector 2");
        QVERIFY(colourAt(at, onPlate_).green() > 20);
        QVERIFY(at.window.live().picture()->showcase->camera == showcase(at).projectors[1].camera);

        at.press(Qt::Key_4, Qt::ControlModifier);
        at.settle();
        QVERIFY(at.window.live().picture()->showcase->tooDim < 0.02);
        at.chooseStep(Part::Light);
        at.type("lightIntensity", "200");
        at.settle();
        QVERIFY(at.window.live().picture()->showcase->tooDim > 0.5);
    }

    void lightsAndCornersAreDraggedOnTheStage() {
        Workstation at(Workstation::Empty);
        openPlate(at);
        at.trigger("addDisplay");
        at.press(Qt::Key_8, Qt::ControlModifier);
        auto& view = at.find<StageView>("stageView");
        const auto px = [&](const Vec3d& point) { return toPoint(view.frame().view.vantage().pixelOf(point).value()); };
        test::Pointer mouse(view);
        const auto carry = [&](const Vec3d& from, const Vec3d& by) {
            mouse.click(px(from));
            mouse.drag(px(from), px(from + by));
        };
        const Project before = at.project();
        const Pane screen = showcase(at).observers[0].display->screen;
        carry(screen.topRight, {0.15, 0, 0});
        const Pane moved = showcase(at).observers[0].display->screen;
        QVERIFY((moved.topRight - screen.topRight - Vec3d(0.15, 0, 0)).norm() < 0.01 &&
                moved.topLeft == screen.topLeft);
        at.settle();
        QVERIFY(warnings(at).isEmpty());

        const Vec3d lamp = showcase(at).lights[0].position;
        carry(lamp, {0.2, 0.1, 0});
        QVERIFY((showcase(at).lights[0].position - lamp - Vec3d(0.2, 0.1, 0)).norm() < 0.01);
        at.press(Qt::Key_Z, Qt::ControlModifier);
        at.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(at.project() == before);
    }

    void aLightTakesKeysInTheTimeline() {
        Workstation at(Workstation::Empty);
        openPlate(at);
        at.chooseStep(Part::Light);
        at.raise("timelineDock");
        at.type("playhead", "1");
        at.type("playhead", "0");
        at.trigger("addKeyHere");
        const int near = colourAt(at, onPlate_).green();
        at.type("playhead", "2");
        at.type("position.2", "4");
        QCOMPARE(showcase(at).lights[0].animation.keyframes.size(), 2U);
        at.type("playhead", "1.9");
        QVERIFY(colourAt(at, onPlate_).green() < near / 2);
    }

    void aShowFeedsTheOutputsAndCuesTheLights() {
        Workstation at(Workstation::Empty);
        openPlate(at);
        at.chooseStep(Part::Projector);
        at.choose("output", "A window, to rehearse");
        at.window.document().edit("Cues", [](Project& project) {
            project.show = Record(ShowPlan{.cues = {{"Dark", {{"Box"}}, 0}, {"Lit", {{"Box"}, {"Light 1"}}, 0}}});
            project.showcase.edit().observers[0].screen = OutputWindow::connectedOutputs().constFirst().toStdString();
        });
        at.trigger("showcaseOutputs");
        QCOMPARE(openOutputs(at).size(), 1);
        QVERIFY(warnings(at).contains("Observer 1 is shown only in a show"));
        OutputWindow& projector = *openOutputs(at).constFirst();
        QCOMPARE(brightest(projector), 0);
        at.settle();
        QVERIFY(brightest(projector) > 60);

        at.press(Qt::Key_F11);
        QCOMPARE(brightest(projector), 0);
        at.settle();
        QCOMPARE(brightest(projector), 0);
        OutputWindow& overlay = *openOutputs(at).at(1);
        QCOMPARE(overlay.geometry(), overlay.screen()->geometry());
        const auto after = [&](Qt::Key key) {
            QTest::keyClick(&overlay, key);
            at.settle();
            return std::pair(brightest(projector) > 60, brightest(overlay) > 30);
        };
        QCOMPARE(after(Qt::Key_PageDown), std::pair(true, true));
        QCOMPARE(after(Qt::Key_B), std::pair(false, false));
        QCOMPARE(after(Qt::Key_B), std::pair(true, true));
        QCOMPARE(after(Qt::Key_V), std::pair(true, false));
        QCOMPARE(after(Qt::Key_F), std::pair(true, false));
        QCOMPARE(after(Qt::Key_PageUp), std::pair(true, false));
        QCOMPARE(after(Qt::Key_F), std::pair(false, false));
        QTest::keyClick(&overlay, Qt::Key_Escape);
        QCOMPARE(openOutputs(at), QList{&projector});
    }

    void anUnpluggedProjectorIsNamedAndTheOtherTakesOver() {
        Workstation at(Workstation::Empty);
        openPlate(at);
        at.window.document().edit("Plug", [](Project& project) {
            project.showcase.edit().projectors[0].screen = OutputWindow::rehearsal;
            project.showcase.edit().projectors[1].screen = "HDMI-9";
        });
        at.press(Qt::Key_3, Qt::ControlModifier);
        const int shared = colourAt(at, onPlate_).green();
        at.trigger("showcaseOutputs");
        QVERIFY(warnings(at).contains("Projector 2 is unplugged") && warnings(at).contains("Connect it"));
        QCOMPARE(openOutputs(at).size(), 1);
        QVERIFY(colourAt(at, onPlate_).green() > shared + 10);

        ShowFindings findings = Readiness::check(at.project());
        QVERIFY(worstOf(findings) != ShowFinding::Grade::Failed);
        Readiness::addOutputs(findings, at.project());
        QCOMPARE(std::ranges::find(findings, "Projector 2", &ShowFinding::subject)->grade, ShowFinding::Grade::Failed);

        at.press(Qt::Key_F11);
        QVERIFY(at.window.showMode().control().health().trouble().contains("Projector 2 is unplugged"));
        at.press(Qt::Key_Escape);
    }

    void anObserverFollowsFreeD() {
        Workstation at(Workstation::Empty);
        openPlate(at);
        const int port = Wire::listenUdp("127.0.0.1", 0).localPort();
        at.window.document().edit("Track", [&](Project& project) {
            project.showcase.edit().observers[0].tracker = Record(TrackerDevice{.port = port});
        });
        at.chooseStep(Part::Observer);
        at.type("eyeOrigin.2", "0.25");
        const Frame fixed = at.picture();
        const auto arrived = [&] {
            Wire::connectUdp("127.0.0.1", port).send(encodeFreeD({.position = {0.75, -0.5, 0.5}}));
            const std::optional<Vec3d>& eye = at.window.live().picture()->showcase->trackedEyes.at(0);
            return eye && eye->isApprox(Vec3d(0.75, -0.5, 0.75), 1e-4);
        };
        QTRY_VERIFY_WITH_TIMEOUT(arrived(), patienceMs);
        QVERIFY(at.picture() != fixed);
        QVERIFY(colourAt(at, {0.075, 0, 0.13}).red() > colourAt(at, {0.075, 0, 0.13}).green() + 20);
        QTRY_VERIFY_WITH_TIMEOUT(warnings(at).contains("The tracker of Observer 1 is lost"), patienceMs);
        QVERIFY(at.window.live().picture()->showcase->trackedEyes.at(0).has_value());
    }
};

PENUMBRA_TEST(ShowcaseWindowTest)
#include "showcase_window_test.moc"
