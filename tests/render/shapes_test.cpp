#include "render/lighting/shadow_frame.h"
#include "render/objects/bake_steps.h"
#include "render/objects/baked_model.h"
#include "render/objects/mesh_detail.h"
#include "render/passes/canvas.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

/// The geometry behind the passes.
class ShapesTest : public QObject {
    Q_OBJECT

    std::mt19937 random_{11};

    Vec3 randomPoint(float reach) {
        std::uniform_real_distribution<float> along(-reach, reach);
        return {along(random_), along(random_), along(random_)};
    }

private Q_SLOTS:
    void subdividingLeavesNoCrackAndNoLongEdge() {
        const Mesh fine = subdivided(shapes::box({0, 0, 0}, {1, 0.37F, 2.2F}), 0.15F);
        std::map<std::array<float, 6>, int> edges;
        for (std::size_t i = 0; i < fine.indices.size(); ++i) {
            const Vec3 a = fine.vertices[fine.indices[i]].position;
            const Vec3 b = fine.vertices[fine.indices[i / 3 * 3 + (i + 1) % 3]].position;
            QVERIFY((a - b).norm() <= 0.15F);
            ++edges[{a.x(), a.y(), a.z(), b.x(), b.y(), b.z()}];
            --edges[{b.x(), b.y(), b.z(), a.x(), a.y(), a.z()}];
        }
        QVERIFY(std::ranges::all_of(edges, [](const auto& edge) { return edge.second == 0; }));
    }

    void aModelInMapCoordinatesIsSubdividedToAnEnd() {
        // Floats lie half a metre apart there.
        const Vec3 corner(500000, 6000000, 0);
        const Mesh box = shapes::box(corner, corner + Vec3(40, 30, 20));
        const Model fine{{subdivided(box, 0.2F)}};
        QVERIFY(fine.triangleCount() > 12);
        QVERIFY(fine.bounds().min() == corner && fine.bounds().sizes() == Vec3(40, 30, 20));
    }

    void sliversAreNotMultipliedPastTheBudget() {
        // Each would become some two thousand.
        Mesh slivers;
        for (std::uint32_t i = 0; i < 20000; ++i) {
            for (const Vec3& corner : {Vec3(0, 0, 0), Vec3(1, 0, 0), Vec3(1, 0, 0.001F)}) {
                slivers.indices.push_back(static_cast<std::uint32_t>(slivers.vertices.size()));
                slivers.vertices.push_back({corner + Vec3(0, 1e-5F * i, 0)});
            }
        }
        float longestEdge = 1.0F / 80;
        const Model fine = subdividedModel({{slivers}}, longestEdge);
        QVERIFY(fine.triangleCount() >= 20000 && fine.triangleCount() <= 80000);
        QVERIFY(fine.bounds().isApprox(Model{{slivers}}.bounds()));
    }

    void aSolidKnowsItsSides() {
        const Mesh ball = shapes::ball(1, 32);
        const Solid outward(Model{{ball}});
        const Solid inward(Model{{reversed(ball)}});
        QCOMPARE(outward.sides(0), Solid::Sides::Front);
        QCOMPARE(inward.sides(0), Solid::Sides::Back);
        QCOMPARE(Solid(Model{{test::Studio::floor()}}).sides(0), Solid::Sides::Both);
        for (int i = 0; i < 200; ++i) {
            if (const Vec3 point = randomPoint(1.2F); std::abs(point.norm() - 1) > 0.02F) {
                QCOMPARE(outward.holds(point), point.norm() < 1);
                QCOMPARE(inward.holds(point), point.norm() < 1);
            }
        }
    }

    void aBallsFieldIsItsSolidAngle() {
        const OcclusionField field = bakeModel(Model{{shapes::ball(1, 64)}}, 256).field;
        for (int node = 0; node < field.grid.count(); node += 7) {
            const Vec3 at = field.grid.position(node);
            if (at.norm() > 1.1F) {
                const float solidAngle = 2 * pi * (1 - std::sqrt(1 - 1 / at.squaredNorm()));
                VERIFY_NEAR(field.hidden[node].low.w() / (1 + at.squaredNorm()) / solidAngle, 1, 0.03);
                QVERIFY(field.hidden[node].low.head<3>().normalized().dot(-at.normalized()) > 0.999F);
            }
        }
    }

    void anOutlineHoldsEveryVisiblePointOfItsBody() {
        const FieldOfView view(Lens{});
        const Pose pose = aimedCameraFromWorld({0, -2, 0}, {10, 5});
        const Canvas canvas(view, pose, std::span(&pose, 1), 1);
        int checked = 0;
        for (int i = 0; i < 200; ++i) {
            const Box box = Box(randomPoint(4)).extend(randomPoint(4));
            const Rect bounds = boundsOf(canvas.outline(cornersOf(box))).grown(1);
            for (int k = 0; k < 20; ++k) {
                const Vec3d inCamera =
                    pose * (box.center() + randomPoint(0.5F).cwiseProduct(box.sizes())).cast<double>();
                const Eigen::Vector2i pixel = view.lens().project(inCamera).cast<int>();
                const Rect dot = Rect::at(pixel.x(), pixel.y(), 1, 1);
                if (inCamera.z() > 0.1 && dot.overlaps(canvas.rect())) {
                    QVERIFY(dot.overlaps(bounds));
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 300);
    }

    void noShadowIsCulled() {
        for (int i = 0; i < 500; ++i) {
            const Vec3 centre = randomPoint(2);
            const Vec3 lamp = centre + randomPoint(1).normalized() * (1 + i % 7);
            const ShadowFrame frame = frameOnBall({(lamp - centre).normalized(), lamp, 0.05F}, centre, 0.5F);
            const Vec3 blocker = centre + 0.5F * randomPoint(1).normalized();
            const Vec3 inMap = (frame.mapFromWorld * blocker.homogeneous()).hnormalized();
            QVERIFY(Box(Vec3(-1, -1, -1e-4F), Vec3(1, 1, 1.0001F)).contains(inMap));
            const Vec3 shaded = blocker + (blocker - lamp).normalized() * (i % 5);
            QVERIFY(mayShade(frame, 1e3F, shaded + 0.3F * randomPoint(1).normalized(), 0.301F));
        }
    }
};

PENUMBRA_TEST(ShapesTest)
#include "shapes_test.moc"
