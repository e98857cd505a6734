#include "calibration/rig/site_picture.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class SiteModelTest : public QObject {
    Q_OBJECT

    /// From -1 to 1, with vertices of its own for each face, as files have them.
    static Model cube(bool facingIn) {
        Mesh mesh;
        for (int face = 0; face < 6; ++face) {
            const Vec3 out = Vec3::Unit(face % 3) * (face < 3 ? 1.0F : -1.0F);
            const Vec3 right = Vec3::Unit((face + 1) % 3);
            const Vec3 up = out.cross(right) * (facingIn ? -1.0F : 1.0F);
            for (const Vec2& at : {Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1), Vec2(-1, -1), Vec2(1, 1), Vec2(-1, 1)}) {
                mesh.indices.push_back(mesh.vertices.size());
                mesh.vertices.push_back({out + at.x() * right + at.y() * up});
            }
        }
        return {{mesh}};
    }

private Q_SLOTS:
    void outlinesCreasesButNotDiagonals() {
        Model careless = cube(false);
        std::swap(careless.meshes[0].indices[0], careless.meshes[0].indices[1]);
        for (const Model& model : {cube(false), careless}) {
            QCOMPARE(outlineOf(model).edges.size(), 12U);
            QCOMPARE(outlineOf(model).corners.size(), 8U);
        }
    }

    void showsOnlyTheEdgesThatAreSeen() {
        double length = 0;
        for (const SiteEdge& piece : SiteModel(cube(false)).edgesSeenFrom({4, 5, 6})) {
            length += (piece[1] - piece[0]).norm();
        }
        QVERIFY(std::abs(length - 9 * 2) < 0.05);
    }

    void snapsToVisibleCornersOnly() {
        const SiteModel site(cube(false));
        const Vec3d eye(5, 5, 5.2);
        const auto pick = [&](const Vec3d& toward, double snapDeg) { return site.pick(eye, toward - eye, snapDeg); };
        QCOMPARE(pick({-1, -1, -1}, 3)->position, Vec3d(1, 1, 1));
        QCOMPARE(pick({1.05, -1.05, 1.05}, 2)->position, Vec3d(1, -1, 1));
        QVERIFY(!pick({1.05, -1.05, 1.05}, 0));
        QVERIFY(!pick({0.2, 0.3, 1}, 1)->corner);
        QVERIFY(pick({0.2, 0.3, 1}, 1)->position.isApprox(Vec3d(0.2, 0.3, 1), 1e-5));
    }

    void looksIntoARoomFromOutside() {
        const SiteModel room(cube(true));
        const Vec3d eye(0, -5, 0);
        QVERIFY(!room.visible({0, 1, 0}, eye));
        QVERIFY(room.pick(eye, Vec3d::UnitY(), 0, SiteModel::Walls::CutAway)->position.isApprox(Vec3d(0, 1, 0), 1e-5));
        const Rgba8Image picture = drawSite(room, {21, 21, 20, 20, 10, 10}, aimedCameraFromWorld(eye, {}));
        QVERIFY(picture.at(10, 10)[3] == 255 && picture.at(1, 10)[3] == 0);
    }

    void joinsTheVisibleModelsWhereTheyStand() {
        const Scratch scratch;
        writeModel(scratch / "cube.glb", cube(false));
        Warnings warnings;
        const SiteModel site({{.file = scratch / "cube.glb", .placement = {.position = {10, 0, 1}}},
                              {.file = scratch / "cube.glb", .visible = false}},
                             warnings);
        QVERIFY(site.model().bounds().isApprox(Box(Vec3(9, -1, 0), Vec3(11, 1, 2))));
        QVERIFY(!SiteModel({}, warnings).pick(Vec3d::Zero(), Vec3d::UnitX(), 5));
    }
};

PENUMBRA_TEST(SiteModelTest)
#include "site_model_test.moc"
