#include "projects/records/plane_setup.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/lighting/tune_plot.h"
#include "widgets/site/site_view.h"
#include "widgets/stage/live_things.h"
#include "widgets/viewport/viewport.h"

using namespace penumbra;

/// What the mouse does in the picture, on the stage and in the plots, done by keys.
class KeyboardTest : public QObject {
    Q_OBJECT

    /// Where a pixel of the viewport lies on the ground.
    static Vec3d groundUnder(test::Workstation& at, const QPointF& fromMiddle) {
        const Camera& camera = at.project().camera;
        const QRectF place = at.find<Viewport>("viewport").pictureRect();
        const Vec2d pixel((0.5 + fromMiddle.x() / place.width()) * camera.lens.width - 0.5,
                          (0.5 + fromMiddle.y() / place.height()) * camera.lens.height - 0.5);
        const Vec3d ray = cameraFromWorld(camera, 0).linear().transpose() * camera.lens.ray(pixel);
        return camera.position - ray * camera.position.z() / ray.z();
    }

private Q_SLOTS:
    void aWallIsTracedAndTheCameraTurned() {
        test::Workstation at;
        const auto clickAfter = [&](Qt::Key arrow, int steps) {
            for (int step = 0; step < steps; ++step) {
                at.press(arrow, Qt::ControlModifier);
            }
            QTRY_VERIFY(!at.window.findChild<LiveThings*>()->loading());
            at.press(Qt::Key_Return, Qt::ControlModifier);
        };
        const Vec3d middle = (groundUnder(at, {0, 80}) + groundUnder(at, {96, 80})) / 2;
        at.trigger("traceWall");
        clickAfter(Qt::Key_Down, 5);
        clickAfter(Qt::Key_Right, 6);
        clickAfter(Qt::Key_Up, 4);
        QCOMPARE(at.undoSteps(), 1);
        const PlacedModel wall = at.project().realModels.back();
        QVERIFY(wall.shape == Shape::Wall && (wall.placement.position - middle).norm() < 1e-3);

        const Vec3d lookAt = at.project().camera.lookAt;
        at.press(Qt::Key_Right);
        QCOMPARE(at.undoSteps(), 1);
        at.press(Qt::Key_Right, Qt::AltModifier);
        at.press(Qt::Key_Up, Qt::AltModifier);
        QCOMPARE(at.undoSteps(), 3);
        QVERIFY(at.project().camera.lookAt.x() > lookAt.x() && at.project().camera.lookAt.z() > lookAt.z());
    }

    void aPlaneAndALightAreSelected() {
        test::Workstation at;
        Document& document = at.window.document();
        document.edit("plane", [](Project& project) { project.planes.edit().planes.emplace_back(); });
        at.press(Qt::Key_7, Qt::ControlModifier);
        at.find("stageView").setFocus();
        at.press(Qt::Key_N);
        QVERIFY((document.selection() == Selection{Part::Plane, 0}));
        at.press(Qt::Key_N, Qt::ShiftModifier);
        QVERIFY((document.selection() == Selection{Part::Virtual, 0}));
        at.press(Qt::Key_PageUp);
        QVERIFY(std::abs(at.project().virtualObjects[0].model.placement.position.z() - 0.1) < 1e-9);

        at.settle();
        at.raise("lightingDock");
        at.find("probeView").setFocus();
        at.press(Qt::Key_Right);
        at.press(Qt::Key_Right);
        QCOMPARE(at.window.live().status().loaded.probe->lightSet->lightAt(document.selectedLight().value()), 1);
    }

    void aPointIsPickedOnTheSite() {
        Warnings warnings;
        const std::vector<PlacedModel> floor{{.placement = {.scale = {40, 40, 1}}, .shape = Shape::Floor}};
        Camera camera;
        camera.position = {0, -3, 3};
        camera.lookAt = {0, 0, 0};
        SiteView view;
        view.resize(400, 300);
        view.setSite(std::make_shared<SiteModel>(floor, warnings), camera);
        std::vector<Vec3d> picks;
        connect(&view, &SiteView::picked, this, [&](const Vec3d& point) { picks.push_back(point); });
        QTest::keyClick(&view, Qt::Key_Right, Qt::ControlModifier);
        QTest::keyClick(&view, Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(picks.size(), 1U);
        QVERIFY(std::abs(picks[0].z()) < 1e-3 && QLineF(view.toWidget(picks[0]).value(), {216, 150}).length() < 0.1);
    }

    void theTunersSettingsAreSteppedThrough() {
        TunePlot plot;
        plot.setResult({30, {{{.lights = 8}, 60, 3}, {{.lights = 16}, 40, 2}, {{.lights = 32}, 20, 1}}});
        plot.markInUse({.lights = 16});
        std::vector<int> lights;
        connect(&plot, &TunePlot::chosen, this, [&](const Quality& quality) { lights.push_back(quality.lights); });
        QTest::keyClick(&plot, Qt::Key_Left);
        QTest::keyClick(&plot, Qt::Key_Right);
        QVERIFY((lights == std::vector{32, 8}));
    }
};

PENUMBRA_TEST(KeyboardTest)
#include "keyboard_test.moc"
