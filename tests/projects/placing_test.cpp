#include "projects/placing/gizmo.h"
#include "projects/placing/orbit_view.h"
#include "projects/placing/part_tracer.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

class PlacingTest : public QObject {
    Q_OBJECT

    using Kind = GizmoHandle::Kind;

    std::mt19937 random_{7};

    double between(double least, double most) { return std::uniform_real_distribution(least, most)(random_); }
    Vec3d within(double reach) { return {between(-reach, reach), between(-reach, reach), between(-reach, reach)}; }

    /// From which every handle can be worked.
    OrbitView slantedView(int trial) {
        return {within(2), {between(30, 60) + 90 * trial, between(-50, -30)}, between(6, 20), trial % 3 == 0};
    }

    static Affine standing(const Vec3d& origin) { return worldFromObject({.position = origin}); }

    static GizmoHandle handleOf(GizmoTool tool, const Vantage& vantage, const Affine& pose, Kind kind, int axis) {
        for (const GizmoHandle& handle : gizmoHandles(tool, vantage, pose)) {
            if (handle.kind == kind && handle.axis == axis) {
                return handle;
            }
        }
        throw std::runtime_error("There is no such handle.");
    }

    static Vantage bentCamera() {
        const Lens lens{.distortion = {-0.2, 0.05, 0.001, 0, 0}};
        return Vantage::ofPicture(lens, aimedCameraFromWorld({0.3, -4, 1.7}, {5, -15}), {20, 10}, {0.7, 0.7});
    }

    static PlacedModel traced(Shape shape, const std::vector<Vec3d>& clicks) {
        const Vantage vantage = bentCamera();
        PartTracer tracer(shape);
        for (const Vec3d& click : clicks) {
            tracer.add(tracer.pointAt({vantage, vantage.pixelOf(click).value()}).value(), vantage.eye);
        }
        return tracer.done() ? tracer.part().value() : PlacedModel();
    }

private Q_SLOTS:
    void whatIsDrawnIsWhatIsPicked() {
        for (int trial = 0; trial < 50; ++trial) {
            const OrbitView view = slantedView(trial);
            const Vec3d point = view.target + within(2);
            const Vec2d pixel = view.vantage().pixelOf(point).value();
            const Vec3 clip = (view.clipFromWorld() * point.cast<float>().homogeneous()).hnormalized();
            QVERIFY((Vec2d(320 * (1 + clip.x()), 240 * (1 - clip.y())) - pixel).norm() < 0.01);
            QVERIFY(std::abs(clip.z()) < 1);
            QVERIFY(view.vantage().sightLine(pixel).distance(point) < 1e-6);
        }
    }

    void framingShowsTheWholeBoxAndZoomKeepsItsPoint() {
        for (int trial = 0; trial < 50; ++trial) {
            OrbitView view = slantedView(trial);
            const Box box = Box(within(9).cast<float>().eval()).extend(within(9).cast<float>());
            view.frame(box);
            double widest = 0;
            for (int index = 0; index < 8; ++index) {
                const Vec3d corner = box.corner(static_cast<Box::CornerType>(index)).cast<double>();
                const Vec2d share = view.vantage().pixelOf(corner).value().cwiseQuotient(view.sizePx);
                widest = std::max(widest, (2 * share.array() - 1).abs().maxCoeff());
            }
            QVERIFY(widest > 0.8 && widest < 0.9);

            const Vec2d pixel(100, 400);
            const Vec3d under = meetPlane(view.vantage().sightLine(pixel), view.target, directionOf(view.aim)).value();
            view.zoom(pixel, 3);
            QVERIFY((view.vantage().pixelOf(under).value() - pixel).norm() < 1e-6);
        }
    }

    void aHandleStaysUnderThePointer() {
        for (int trial = 0; trial < 60; ++trial) {
            const OrbitView view = slantedView(trial);
            const Vantage vantage = view.vantage();
            const Vec3d origin = view.target + within(0.2);
            const auto px = [&](const Vec3d& offset) { return vantage.pixelOf(origin + offset).value(); };
            const int axis = trial / 3 % 3;
            const Vec3d unit = Vec3d::Unit(axis);
            const Vec3d u = Vec3d::Unit((axis + 1) % 3);
            const Vec3d v = Vec3d::Unit((axis + 2) % 3);
            const double by = between(-1.5, 1.5);

            GizmoDrag along(vantage, handleOf(GizmoTool::Move, vantage, standing(origin), Kind::Along, axis), origin,
                            px(0.5 * unit));
            QVERIFY((along.moveTo(px((0.5 + by) * unit)).shift - by * unit).norm() < 1e-6);
            const Vec3d onGrid = origin + along.moveTo(px((0.5 + by) * unit), {.metres = 0.1}).shift;
            QVERIFY(std::abs(std::remainder(onGrid[axis], 0.1)) < 1e-9 && (onGrid - origin - by * unit).norm() <= 0.05);

            GizmoDrag across(vantage, handleOf(GizmoTool::Move, vantage, standing(origin), Kind::Across, axis), origin,
                             px({0, 0, 0}));
            QVERIFY((across.moveTo(px(by * u + 0.4 * v)).shift - by * u - 0.4 * v).norm() < 1e-6);

            GizmoDrag around(vantage, handleOf(GizmoTool::Turn, vantage, standing(origin), Kind::Around, axis), origin,
                             px(u));
            for (int angleDeg = 50; angleDeg <= 400; angleDeg += 50) {
                const double angle = radians<double>(angleDeg);
                QVERIFY(std::abs(around.moveTo(px(std::cos(angle) * u + std::sin(angle) * v)).turnDeg - angleDeg) <
                        1e-5);
            }
        }
    }

    void aRingSeenFromItsRimTurnsLikeAWheel() {
        const Vantage front = OrbitView{.aim = {0, 0}, .parallel = true}.vantage();
        const GizmoHandle ring = handleOf(GizmoTool::Turn, front, Affine::Identity(), Kind::Around, 2);
        // The near rim is the southern one, and that goes east in an anticlockwise turn.
        QVERIFY(GizmoDrag(front, ring, Vec3d::Zero(), {320, 240}).moveTo({360, 240}).turnDeg > 20);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error,
                                 handleOf(GizmoTool::Move, front, Affine::Identity(), Kind::Along, 1));
    }

    void aDragBeyondTheHorizonHolds() {
        const Vantage vantage = bentCamera();
        const Vec2d start = vantage.pixelOf(Vec3d::Zero()).value();
        GizmoDrag drag(vantage, {}, Vec3d::Zero(), start);
        const PlacementChange last = drag.moveTo(start - Vec2d(0, 30));
        QVERIFY(last.shift.y() > 0.3 && last.shift.z() == 0);
        QVERIFY(drag.moveTo({start.x(), 12}) == last);
    }

    void turnsCompose() {
        for (int trial = 0; trial < 200; ++trial) {
            Placement placement{.rotationDeg = trial % 2 == 0 ? within(400) : Vec3d(90 * within(2).array().round())};
            const Mat3 before = worldFromObject(placement).linear();
            const PlacementChange change{.turnAxis = Vec3d::Unit(trial % 3),
                                         .turnDeg = trial % 4 == 1 ? 90 : between(-180, 180)};
            const Mat3 turn =
                Eigen::AngleAxisd(radians(change.turnDeg), change.turnAxis).toRotationMatrix().cast<float>();
            applyChange(placement, change);
            QVERIFY((worldFromObject(placement).linear() - turn * before).norm() < 1e-5);

            Camera camera{.lookAt = within(2), .rollDeg = between(-20, 20)};
            const Mat3 attitude = cameraFromWorld(camera, 0).linear().transpose().cast<float>();
            applyChange(camera, change);
            QVERIFY((cameraFromWorld(camera, 0).linear().transpose().cast<float>() - turn * attitude).norm() < 1e-5);
        }
        Placement upright;
        applyChange(upright, {.turnAxis = Vec3d::UnitX(), .turnDeg = -30});
        QVERIFY(upright.rotationDeg == Vec3d(-30, 0, 0));
    }

    void anAnimatedObjectGoesWhereItIsPut() {
        const VirtualObject start{.animation = {.orbit = Orbit{.centre = {1, 0, 0}},
                                                .keyframes = {{.seconds = 0, .position = Vec3d(0, 0, 0)},
                                                              {.seconds = 4, .position = Vec3d(2, 0, 0)}}}};
        const Vec3d shift(0.3, -0.7, 0.1);
        const auto moved = [&](const VirtualObject& object, double seconds) -> Vec3d {
            return (worldFromObject(object.model.placement, object.animation, seconds).translation() -
                    worldFromObject(start.model.placement, start.animation, seconds).translation())
                .cast<double>();
        };
        VirtualObject keyed = start;
        applyChange(keyed, {.shift = shift}, 1.5);
        QVERIFY((moved(keyed, 1.5) - shift).norm() < 1e-6);
        QVERIFY(moved(keyed, 0).norm() < 1e-6 && moved(keyed, 4).norm() < 1e-6);

        VirtualObject whole = start;
        applyChange(whole, {.shift = shift}, std::nullopt);
        for (const double seconds : {0.0, 1.5, 3.0}) {
            QVERIFY((moved(whole, seconds) - shift).norm() < 1e-6);
        }
    }

    void partsAreTracedThroughABendingLens() {
        for (int trial = 0; trial < 20; ++trial) {
            const Placement truth{{between(-0.5, 0.5), between(0, 1), 0},
                                  {0, 0, between(-80, 80)},
                                  {between(0.4, 1), between(0.4, 1), between(0.3, 1.9)}};
            const auto at = [&](float x, float y, float z) -> Vec3d {
                return (worldFromObject(truth) * Vec3(x, y, z)).cast<double>();
            };
            const PlacedModel box =
                traced(Shape::Block, {at(-0.5, -0.5, 0), at(0.5, -0.5, 0), at(0.5, 0.5, 0), at(-0.5, -0.5, 1)});
            QVERIFY(worldFromObject(box.placement).isApprox(worldFromObject(truth), 1e-4F));

            const PlacedModel wall = traced(Shape::Wall, {at(0.5, 0, 0), at(-0.5, 0, 0), at(-0.5, 0, 1)});
            QVERIFY((wall.placement.position - truth.position).norm() < 1e-4);
            QVERIFY((wall.placement.scale - Vec3d(truth.scale.x(), 1, truth.scale.z())).norm() < 1e-4);
            const Vec3d face = (worldFromObject(wall.placement).linear() * -Vec3::UnitY()).cast<double>();
            QVERIFY(face.dot(bentCamera().eye - truth.position) > 0);

            const auto rim = [&](double panDeg) -> Vec3d { return truth.position + 0.3 * directionOf({panDeg, 0}); };
            const PlacedModel round =
                traced(Shape::Cylinder, {rim(260), rim(170), rim(100), rim(100) + Vec3d(0, 0, 0.8)});
            QVERIFY((round.placement.position - truth.position).norm() < 1e-4);
            QVERIFY((round.placement.scale - Vec3d(0.6, 0.6, 0.8)).norm() < 1e-4);
        }
    }

    void aPartWithoutASizeIsRefused() {
        PartTracer tracer(Shape::Cylinder);
        const Vantage vantage = bentCamera();
        QVERIFY(!tracer.pointAt({vantage, {380, 12}}));
        QVERIFY(tracer.add({0, 0, 0}, vantage.eye));
        QVERIFY(!tracer.add({0, 0, 0}, vantage.eye));
        QVERIFY(tracer.add({1, 0, 0}, vantage.eye));
        QVERIFY(!tracer.add({2, 0, 0}, vantage.eye));
        QVERIFY(tracer.add({2, 1, 0}, vantage.eye));
        QVERIFY(!tracer.add({2, 1, 0}, vantage.eye) && !tracer.done());
    }
};

PENUMBRA_TEST(PlacingTest)
#include "placing_test.moc"
