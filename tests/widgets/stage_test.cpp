#include "projects/records/plane_setup.h"
#include "tests/support/registry.h"
#include "tests/widgets/pointer.h"
#include "tests/widgets/workstation.h"
#include "widgets/stage/stage_panel.h"
#include "widgets/stage/stage_view.h"

#include <QTreeWidget>

using namespace penumbra;

class StageTest : public QObject {
    Q_OBJECT

    using Kind = GizmoHandle::Kind;

    static void settle(StageView& view) {
        const auto unread = [](const StageThing& thing) { return thing.hasModel() && !thing.model; };
        if (!QTest::qWaitFor([&] { return std::ranges::none_of(view.frame().things, unread) && view.upToDate(); },
                             120'000)) {
            throw std::runtime_error("The stage was not drawn.");
        }
    }

    static StageView& openStage(test::Workstation& at) {
        at.press(Qt::Key_7, Qt::ControlModifier);
        auto& view = at.find<StageView>("stageView");
        settle(view);
        return view;
    }

    static QPointF px(const StageView& view, const Vec3d& point) {
        return toPoint(view.frame().view.vantage().pixelOf(point).value());
    }

    static QColor colourAt(StageView& view, const Vec3d& point) {
        settle(view);
        return view.grab().toImage().pixelColor(px(view, point).toPoint());
    }

    static bool reddish(const QColor& colour) { return colour.red() > colour.blue() + 40; }

    static std::vector<Vec2d> pathOf(const StageView& view, Kind kind, int axis) {
        for (const GizmoHandle& handle : view.handles()) {
            if (handle.kind == kind && handle.axis == axis) {
                return handle.path;
            }
        }
        throw std::runtime_error("There is no such handle.");
    }

private Q_SLOTS:
    void drawsOnlyWhatHasChangedAndOnlyWhileShown() {
        test::Workstation at;
        QVERIFY(at.window.findChild<StageView*>() == nullptr);
        StageView& view = openStage(at);
        QVERIFY(at.find("viewport").isVisible());
        at.chooseStep(Part::Finish);
        QVERIFY(reddish(colourAt(view, {0.1, -0.3, 0.3})));
        QVERIFY(!reddish(colourAt(view, {1.5, -1, 0})));

        int drawn = view.picturesDrawn();
        at.press(Qt::Key_2, Qt::ControlModifier);
        at.window.document().edit("aim", [](Project& project) { project.camera.rollDeg = 3; });
        at.settle();
        settle(view);
        QCOMPARE(view.picturesDrawn(), drawn);

        at.window.document().edit("paint", [](Project& project) {
            project.virtualObjects[0].material = PlainMaterial{.albedo = {0, 0, 1}};
            project.virtualObjects[0].animation = {.bob = Bob{.axis = Vec3d::UnitX(), .amplitude = 1.5, .seconds = 4}};
        });
        at.window.live().seek(1);
        at.settle();
        const QColor moved = colourAt(view, {1.6, -0.3, 0.3});
        QVERIFY(moved.blue() > moved.red() + 100);

        at.press(Qt::Key_8, Qt::ControlModifier);
        QVERIFY(!at.window.findChild<QWidget*>("viewport")->isVisible());
        at.window.setShowing(true);
        QVERIFY(!view.isVisible() && at.find("viewport").isVisible());
        at.window.setShowing(false);
        at.window.live().changeControls([](LiveControls& controls) { controls.playing = false; });
        QVERIFY(view.isVisible());
        at.settle();
        settle(view);
        at.trigger("viewStage");
        drawn = view.picturesDrawn();
        at.window.live().seek(2);
        at.settle();
        QVERIFY(!view.isVisible() && at.find("viewport").isVisible() && view.upToDate());
        QCOMPARE(view.picturesDrawn(), drawn);
    }

    void gizmosMoveTurnAndScale() {
        test::Workstation at;
        StageView& view = openStage(at);
        test::Pointer pointer(view);
        const Project start = at.project();
        const auto placement = [&] { return at.project().virtualObjects[0].model.placement; };
        const double arm = 80 * view.frame().view.vantage().metresPerPixel(Vec3d::Zero());

        pointer.carry(px(view, {arm, 0, 0}), px(view, {arm + 1, 0, 0}));
        QVERIFY((placement().position - Vec3d(1, 0, 0)).norm() < 1e-5);
        at.press(Qt::Key_Escape);
        pointer.move(px(view, {arm + 2, 0, 0}));
        pointer.release();
        QVERIFY(at.project() == start && at.undoSteps() == 0 && !at.window.isWindowModified());

        pointer.modifiers = Qt::ControlModifier;
        pointer.drag(px(view, {0, 0, arm}), px(view, {0, 0, arm + 0.73}));
        pointer.modifiers = {};
        QVERIFY((placement().position - Vec3d(0, 0, 0.7)).norm() < 1e-9);
        QCOMPARE(at.undoSteps(), 1);
        at.press(Qt::Key_D);
        QVERIFY(placement().position.norm() < 1e-9);

        at.press(Qt::Key_E);
        const std::vector<Vec2d> ring = pathOf(view, Kind::Around, 2);
        pointer.drag(toPoint(ring[20]), toPoint(ring[36]));
        QVERIFY((placement().rotationDeg - Vec3d(0, 0, 60)).norm() < 1e-4);

        at.press(Qt::Key_R);
        const QPointF tip = toPoint(pathOf(view, Kind::Stretch, 2).back());
        pointer.drag(tip, 2 * tip - px(view, Vec3d::Zero()));
        QVERIFY((placement().scale - Vec3d(1, 1, 2)).norm() < 1e-4);
        at.press(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY((placement().position - Vec3d(0.1, 0, 0)).norm() < 1e-9);

        QCOMPARE(at.undoSteps(), 5);
        at.window.document().history().setIndex(0);
        QVERIFY(at.project() == start);
    }

    void theSelectionIsSharedAndTheRigCanBeMoved() {
        test::Workstation at;
        StageView& view = openStage(at);
        test::Pointer pointer(view);
        pointer.click(px(view, {1.5, -1, 0}));
        QVERIFY((at.window.document().selection() == Selection{Part::Real, 0}));
        QCOMPARE(at.find<QTreeWidget>("objects").currentItem()->text(0), "floor");

        const OrbitView before = view.frame().view;
        pointer.drag(px(view, {1.5, -2, 0}), px(view, {1.5, -2, 0}) + QPointF(40, 0));
        pointer.drag({20, 20}, {60, 20}, Qt::RightButton);
        QVERIFY(view.frame().view.aim != before.aim && view.frame().view.target != before.target);
        QCOMPARE(at.undoSteps(), 0);

        at.press(Qt::Key_7);
        at.press(Qt::Key_A);
        pointer.click(px(view, {0, -3, 1.5}));
        QVERIFY(at.find("cameraPosition").isVisible());
        pointer.drag(px(view, {0, -3, 1.5}), px(view, {1, -2.5, 1.5}));
        QVERIFY((at.project().camera.position - Vec3d(1, -2.5, 1.5)).norm() < 1e-5);
        QVERIFY((at.project().camera.lookAt - Vec3d(1, 0.5, 0.5)).norm() < 1e-5);

        pointer.click(px(view, {0, 0, 1}));
        pointer.drag(px(view, {0, 0, 1}), px(view, {-1, 0, 1}));
        QVERIFY((at.project().environment.position - Vec3d(-1, 0, 1)).norm() < 1e-5);

        at.window.document().edit("calibrate", [](Project& project) { project.camera.head = Head(); });
        at.chooseStep(Part::Camera);
        QVERIFY(view.frame().selected == Selection{Part::Camera} && view.handles().empty());
    }

    void aRoomIsSeenIntoAndPlanesAreTranslucent() {
        const test::SmallScene scene;
        Project project = scene.project;
        const auto block = [&](const Vec3d& foot, const Vec3d& size) {
            project.realModels.push_back({.placement = {.position = foot, .scale = size}, .shape = Shape::Block});
        };
        project.realModels.clear();
        block({0, 0, -0.2}, {6.4, 6.4, 0.2});
        block({0, 0, 3}, {6.4, 6.4, 0.2});
        for (const double side : {-3.1, 3.1}) {
            block({side, 0, 0}, {0.2, 6, 3});
            block({0, side, 0}, {6, 0.2, 3});
        }
        block({-2, 2, 0}, {1, 1, 0.8});
        project.environment.position = {1, 1, 2};
        project.planes.edit().planes.push_back({.placement = {.position = {1.8, -1, 0}}});
        Document document;
        document.reset({.project = project}, {}, {});
        document.select({Part::Finish});
        LiveThings things(document, nullptr);
        StagePanel panel(things);
        panel.resize(500, 400);
        panel.show();
        QVERIFY(QTest::qWaitForWindowExposed(&panel));
        StageView& view = panel.view();
        test::Pointer pointer(view);
        view.frameAll();

        QVERIFY(reddish(colourAt(view, {0.1, -0.3, 0.3})));
        const QColor sheet = colourAt(view, {1.6, -0.8, 0});
        QVERIFY(sheet.green() > sheet.red() + 12 && sheet.red() > 90);
        pointer.click(px(view, {1.8, -1, 0}));
        QVERIFY((document.selection() == Selection{Part::Plane, 0}));
        pointer.drag(px(view, {1.8, -1, 0}), px(view, {1.3, -2, 0}));
        QVERIFY((document.project().planes->planes[0].placement.position - Vec3d(1.3, -2, 0)).norm() < 1e-5);

        pointer.click(px(view, {0.1, -0.3, 0.3}));
        QVERIFY((document.selection() == Selection{Part::Virtual, 0}));
        const auto position = [&] { return document.project().virtualObjects[0].model.placement.position; };
        pointer.modifiers = Qt::ShiftModifier;
        pointer.drag(px(view, {0, 0, 0}), px(view, {-2, 2, 0.8}));
        QVERIFY((position() - Vec3d(-2, 2, 0.8)).norm() < 1e-3);
        for (const double height : {1.5, 0.6}) {
            document.edit("lift",
                          [&](Project& edited) { edited.virtualObjects[0].model.placement.position.z() = height; });
            view.dropSelection();
            QVERIFY(std::abs(position().z() - 0.8) < 1e-4);
        }
    }
};

PENUMBRA_TEST(StageTest)
#include "stage_test.moc"
