#include "calibration/rig/site_model.h"
#include "tests/support/registry.h"
#include "tests/widgets/pointer.h"
#include "tests/widgets/workstation.h"
#include "widgets/stage/live_things.h"
#include "widgets/viewport/viewport.h"

#include <QLineEdit>

using namespace penumbra;

class PictureToolsTest : public QObject {
    Q_OBJECT

    /// Brings the pointer into the picture, which has the models read.
    static test::Pointer enterPicture(test::Workstation& at) {
        at.settle();
        test::Pointer pointer(at.find("viewport"));
        pointer.move({5, 5});
        if (!QTest::qWaitFor([&] { return !at.window.findChild<LiveThings*>()->loading(); }, 120'000)) {
            throw std::runtime_error("The models were not read.");
        }
        return pointer;
    }

    static QPointF px(test::Workstation& at, const Vec3d& point) {
        const Camera& camera = at.project().camera;
        const Vec2d pixel = camera.lens.project(cameraFromWorld(camera, 0) * point);
        const QRectF place = at.find<Viewport>("viewport").pictureRect();
        return place.topLeft() + QPointF((pixel.x() + 0.5) * place.width() / camera.lens.width,
                                         (pixel.y() + 0.5) * place.height() / camera.lens.height);
    }

private Q_SLOTS:
    void aClickSelectsAndAnObjectSlidesAlongTheFloor() {
        test::Workstation at;
        test::Pointer pointer = enterPicture(at);
        QWidget& viewport = at.find("viewport");
        const Project start = at.project();
        const QImage clean = viewport.grab().toImage();

        pointer.press(px(at, {1, 0, 0}));
        pointer.move(px(at, {1, 0, 0}) + QPointF(1, 1));
        pointer.release();
        QVERIFY((at.window.document().selection() == Selection{Part::Real, 0}) && at.project() == start);
        const QPointF grip = px(at, {0, -0.25, 0.5});
        pointer.click(grip);
        QVERIFY((at.window.document().selection() == Selection{Part::Virtual, 0}));
        QVERIFY(viewport.grab().toImage() != clean);
        at.press(Qt::Key_Escape);
        QVERIFY(viewport.grab().toImage() == clean);

        const QPointF way = px(at, {0.6, 0.8, 0}) - px(at, {0, 0, 0});
        for (const QPointF& from : {grip, px(at, {-1, 0, 0})}) {
            pointer.carry(from, from + way);
            QVERIFY(at.project() != start);
            at.press(Qt::Key_Escape);
            pointer.move(from - way);
            pointer.release();
            QVERIFY(at.project() == start && at.undoSteps() == 0);
        }

        pointer.drag(grip, grip + way);
        QVERIFY((at.project().virtualObjects[0].model.placement.position - Vec3d(0.6, 0.8, 0)).norm() < 1e-5);
        QVERIFY(at.project().camera == start.camera);
        QCOMPARE(at.undoSteps(), 1);
    }

    void aTracedSiteHidesSnapsAndIsSaved() {
        test::Workstation at;
        at.window.document().edit("bend", [](Project& project) { project.camera.lens.distortion[0] = -0.15; });
        test::Pointer pointer = enterPicture(at);
        const Frame bare = at.picture();
        const auto trace = [&](const char* command, const std::vector<Vec3d>& clicks) {
            at.trigger(command);
            for (const Vec3d& click : clicks) {
                pointer.click(px(at, click));
            }
            return at.project().realModels.back();
        };

        const PlacedModel box = trace("traceBox", {{-0.4, -1, 0}, {0.2, -1, 0}, {0.2, -0.6, 0}, {0.2, -1, 0.5}});
        QVERIFY(box.shape == Shape::Block && (box.placement.position - Vec3d(-0.1, -0.8, 0)).norm() < 1e-4);
        QVERIFY((box.placement.scale - Vec3d(0.6, 0.4, 0.5)).norm() < 1e-4);
        QCOMPARE(at.undoSteps(), 2);
        QCOMPARE(at.find<QLineEdit>("name").text(), "Box");
        QVERIFY(at.picture() != bare);

        // The first click is beside the box's corner, and the second is taken back.
        trace("traceWall", {{0.212, -1.005, 0}, {-1, 1, 0}});
        at.press(Qt::Key_Backspace);
        pointer.click(px(at, {1, -1, 0}));
        pointer.click(px(at, {1, -1, 0.9}));
        const Placement wall = at.project().realModels.back().placement;
        QVERIFY((wall.position - Vec3d(0.6, -1, 0)).norm() < 1e-4 && (wall.scale - Vec3d(0.8, 1, 0.9)).norm() < 1e-4);

        const PlacedModel vase =
            trace("traceCylinder", {{-0.2, -0.8, 0.5}, {-0.1, -0.9, 0.5}, {0, -0.8, 0.5}, {0, -0.8, 0.8}});
        QVERIFY((vase.placement.position - Vec3d(-0.1, -0.8, 0.5)).norm() < 1e-4);

        trace("traceFloor", {{-1, 0, 0}});
        at.press(Qt::Key_Escape);
        QCOMPARE(at.undoSteps(), 4);
        at.trigger("traceBox");
        at.press(Qt::Key_Return);
        QCOMPARE(at.find<QLineEdit>("name").text(), "Box 2");

        at.willChooseFile(at.scene.path("saved"));
        at.trigger("save");
        Warnings warnings;
        QVERIFY(openProject(at.scene.path("saved"), warnings).project == at.project());
        exportScene(at.project(), at.scene.path("traced.json"));
        QVERIFY(openProject(at.scene.path("traced.json"), warnings).project.realModels == at.project().realModels);

        // As the rig wizard picks its fixpoints.
        const Vec3d eye = at.project().camera.position;
        const auto pick = SiteModel(at.project().realModels, warnings).pick(eye, Vec3d(-0.41, -1, 0.5) - eye, 1);
        QVERIFY(pick && pick->corner && (pick->position - Vec3d(-0.4, -1, 0.5)).norm() < 1e-3);
        QVERIFY(warnings.empty());
    }
};

PENUMBRA_TEST(PictureToolsTest)
#include "picture_tools_test.moc"
