#include "capture/demo/shapes.h"
#include "core/io/files.h"
#include "projects/plane_state.h"
#include "render/planes/basis_cache.h"
#include "render/planes/plane_bake.h"
#include "render/planes/plane_proposal.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

#include <QDir>

#include <random>

using namespace penumbra;

/// Shadowing planes before they reach the device.
class PlaneBakeTest : public QObject {
    Q_OBJECT

    static Shared<PlaneSubject> subjectOf(const std::vector<Mesh>& site, const std::vector<Mesh>& objects) {
        Scene scene;
        scene.site = std::make_shared<const Site>(Model{site});
        for (const Mesh& mesh : objects) {
            SceneObject& object = scene.objects.emplace_back();
            object.model = std::make_shared<const Model>(Model{{mesh}});
            object.shapeScale = Vec3::Ones();
        }
        return std::make_shared<const PlaneSubject>(scene);
    }

    static Mesh ballAbove() { return shapes::moved(shapes::ball(0.5F, 48), {0, 0, 1}); }
    static PlaneFrame smallFloor() { return PlaneFrame::of({.scale = {0.8, 0.8, 1}}); }

    static DomeLight skyOf(const RgbImage& map) {
        return Dome::shared().weigh(map, Image<float>(Dome::mapWidth, Dome::mapHeight, 1));
    }

    QTemporaryDir cache_;

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_CACHE_HOME", cache_.path().toUtf8()); }

    void theDomeKeepsThePowerAndThePlaceOfAnyPixel() {
        const Dome& dome = Dome::shared();
        QCOMPARE(dome.count(), 10 * Dome::frequency * Dome::frequency + 2);
        std::mt19937 random(3);
        for (int trial = 0; trial < 50; ++trial) {
            const auto x = static_cast<int>(random() % Dome::mapWidth);
            const auto y = static_cast<int>(random() % Dome::mapHeight);
            RgbImage map(Dome::mapWidth, Dome::mapHeight, Rgb::Zero());
            map.at(x, y) = Rgb::Constant(1 / latLongSolidAngle(y, map.width, map.height));
            const DomeLight light = skyOf(map);
            Vec4 sum = Vec4::Zero();
            for (int i = 0; i < dome.count(); ++i) {
                sum += light.sky[i].x() * dome.solidAngle(i) * dome.direction(i).homogeneous();
            }
            VERIFY_NEAR(sum.w(), 1, 0.01);
            const Vec3 towards = latLongDirection({(x + 0.5F) / map.width, (y + 0.5F) / map.height});
            VERIFY_NEAR(degrees((sum.head<3>().normalized() - towards).norm()), 0, 1.5);
        }
    }

    void aBallTakesItsFormFactorFromAnEvenSky() {
        const DomeBasis basis =
            bakeDomeBasis(*subjectOf({test::Studio::floor()}, {ballAbove()}), PlaneFrame::of({.scale = {9, 0.3, 1}}));
        const Image<Vec4> lost = basis.lostShares(skyOf({Dome::mapWidth, Dome::mapHeight, Rgb(1, 2, 3)}));
        double bias = 0;
        for (int y = 0; y < lost.height; ++y) {
            for (int x = 0; x < lost.width; ++x) {
                const Vec3 offset(basis.axes[0].metresAt(x), basis.axes[1].metresAt(y), 1);
                VERIFY_NEAR(lost.at(x, y).z(), 0.25 / std::pow(offset.norm(), 3), 0.01);
                bias += lost.at(x, y).z() - 0.25 / std::pow(offset.norm(), 3);
                VERIFY_NEAR(basis.axes[0].warped(offset.x()), basis.axes[0].first + x * basis.axes[0].step, 1e-4);
            }
        }
        VERIFY_NEAR(bias / std::ssize(lost.pixels), 0, 0.002);
    }

    void aSinkingSunsShadowLiesWhereItShouldAtEveryStep() {
        const Shared<PlaneSubject> subject = subjectOf({test::Studio::floor()}, {ballAbove()});
        for (int step = 0; step < 24; ++step) {
            const Vec3 sun = directionOf({240 + 0.25 * step, 11 - 0.25 * step}).cast<float>();
            const SharpImage image =
                traceSharpImage(*subject, PlaneFrame::of({.scale = {40, 40, 1}}), {sun, {}, 0.005F}, 64);
            const Vec2 texel = 2 * image.part.halfSize.cwiseQuotient(Vec2(image.blocked.width, image.blocked.height));
            Vec4 sum = Vec4::Zero();
            for (int y = 0; y < image.blocked.height; ++y) {
                for (int x = 0; x < image.blocked.width; ++x) {
                    const Vec3 point =
                        image.part.toWorld(Vec2(x + 0.5F, y + 0.5F).cwiseProduct(texel) - image.part.halfSize);
                    sum += image.blocked.at(x, y) / 255.0F * texel.prod() * point.homogeneous();
                }
            }
            VERIFY_NEAR(sum.w() * sun.z(), pi * 0.25, 0.015);
            VERIFY_NEAR((sum.hnormalized() - (Vec3::UnitZ() - sun / sun.z())).norm() * sun.z(), 0, 0.01);
        }
        const ShadowSource set{Vec3(1, 0, -0.05F).normalized(), {}, 0.005F};
        QVERIFY(traceSharpImage(*subject, smallFloor(), set, 64).blocked.empty());
    }

    void proposalsFindTheGroundAndAWallHoweverTheyLie() {
        std::mt19937 random(8);
        std::uniform_real_distribution<float> any(-1, 1);
        for (int trial = 0; trial < 6; ++trial) {
            const Affine worldFromYard = Eigen::Translation3f(50 * any(random), 7, 3) *
                                         Eigen::AngleAxisf(pi * any(random), Vec3::UnitZ()) *
                                         Eigen::AngleAxisf(0.1F * any(random), Vec3::UnitX());
            // The slab has an underside, and the building is sunk into it.
            std::vector meshes{shapes::box({-9, -9, -0.5F}, {9, 9, 0}), shapes::box({1.5F, -4, 0}, {1.8F, 4, 3}),
                               shapes::box({-0.5F, -0.5F, -0.2F}, {0.5F, 0.5F, 2})};
            for (Mesh& mesh : meshes) {
                transform(mesh, worldFromYard);
            }
            const Shared<PlaneSubject> subject = subjectOf({meshes[0], meshes[1]}, {meshes[2]});
            const std::vector<ShadowSpot> spots = surveyShadows(*subject);
            const std::vector<ShadowPlane> planes = proposePlanes(*subject, spots);
            QCOMPARE(planes.size(), 2U);
            QCOMPARE(planes[1].name, "Wall");
            const PlaneFrame wall = PlaneFrame::of(planes[1].placement);
            QVERIFY(wall.normal().dot(worldFromYard.linear() * -Vec3::UnitX()) > 0.9999F);
            QVERIFY(wall.holds(worldFromYard * Vec3(1.5F, 3.9F, 2.9F), wall.normal(), 0.02F));
            QVERIFY(
                PlaneFrame::of(planes[0].placement).holds(worldFromYard * Vec3(-8.9F, 8.9F, 0), Vec3::UnitZ(), 0.02F));
            VERIFY_NEAR(coverOf(planes, spots, subject->thickness()).missedShare, 0, 0.002);

            const PlaneCover groundAlone = coverOf({planes[0]}, spots, subject->thickness());
            QVERIFY(groundAlone.missedShare > 0.05);
            for (const ShadowSpot& spot : groundAlone.missed) {
                VERIFY_NEAR((worldFromYard.inverse() * spot.point).x(), 1.5, 0.01);
            }
            QCOMPARE(proposeAnotherPlane(*subject, spots, {planes[0]}).name, "Wall");
        }
    }

    void objectsFarApartGetAFinePlaneEach() {
        const auto subject = subjectOf({test::Studio::floor()}, {ballAbove(), shapes::moved(ballAbove(), {15, 0, 0})});
        const std::vector<ShadowPlane> planes = proposePlanes(*subject, surveyShadows(*subject));
        QCOMPARE(planes.size(), 3U);
        VERIFY_NEAR(planes[2].placement.position.x(), 15, 0.01);
        QVERIFY(proposePlanes(*subjectOf({}, {ballAbove()}), surveyShadows(*subjectOf({}, {ballAbove()}))).empty());
    }

    void theCacheIsReadMendedAndKeyedByContent() {
        const auto subject = subjectOf({test::Studio::floor()}, {ballAbove()});
        const DomeLight sky = skyOf({Dome::mapWidth, Dome::mapHeight, Rgb::Ones()});
        bool baked = false;
        const Progress watch{[&](const QString&, double) { baked = true; }, {}};
        const auto shares = [&](const PlaneSubject& used) {
            baked = false;
            return cachedDomeBasis(used, smallFloor(), watch).lostShares(sky).pixels;
        };
        const std::vector<Vec4> first = shares(*subject);
        QVERIFY(baked);
        QVERIFY(shares(*subjectOf({test::Studio::floor()}, {ballAbove()})) == first && !baked);

        const Path file = std::filesystem::directory_iterator(basisCacheFolder())->path();
        const QByteArray sound = readBytes(file);
        QByteArray flipped = sound;
        flipped[flipped.size() / 2] = static_cast<char>(~flipped[flipped.size() / 2]);
        for (const QByteArray& damaged : {flipped, sound.left(sound.size() - 9), sound.left(7)}) {
            writeBytes(file, damaged);
            QVERIFY(shares(*subject) == first && baked);
            QCOMPARE(readBytes(file), sound);
        }
        QVERIFY(shares(*subjectOf({test::Studio::floor()}, {shapes::moved(ballAbove(), {0.1F, 0, 0})})) != first);
    }

    void aCancelledBakeLeavesNothingBehind() {
        QDir(toQString(basisCacheFolder())).removeRecursively();
        std::stop_source stop;
        const Progress progress{[&](const QString&, double fraction) {
                                    if (fraction > 0.1) {
                                        stop.request_stop();
                                    }
                                },
                                stop.get_token()};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 bakePlanes(subjectOf({test::Studio::floor()}, {ballAbove()}), {}, progress));
        QVERIFY(QDir(toQString(basisCacheFolder())).isEmpty(QDir::Files));
    }

    void onlyWhatWasBakedOutdatesTheBake() {
        Project baked;
        baked.realModels.resize(1);
        baked.virtualObjects.resize(2);
        baked.virtualObjects[1].animation.spin = Spin();
        baked.planes.edit().planes.resize(1);
        QVERIFY(!planesOutOfDate(baked));
        baked.planes.edit().bakedFor = planeBakeStamp(baked);
        const auto outdates = [&](const std::function<void(Project&)>& change) {
            Project changed = baked;
            change(changed);
            return planesOutOfDate(changed);
        };
        QVERIFY(outdates([](Project& p) { p.realModels[0].placement.position.z() = 0.01; }));
        QVERIFY(outdates([](Project& p) { p.virtualObjects[0].model.placement.rotationDeg.z() = 1; }));
        QVERIFY(outdates([](Project& p) { p.virtualObjects[0].model.visible = false; }));
        QVERIFY(outdates([](Project& p) { p.virtualObjects[1].animation = {}; }));
        QVERIFY(outdates([](Project& p) { p.planes.edit().planes[0].placement.scale.x() = 2; }));
        QVERIFY(!outdates([](Project& p) { p.virtualObjects[1].model.placement.position.x() = 1; }));
        QVERIFY(!outdates([](Project& p) { p.camera.position.x() = 1; }));
        QVERIFY(!outdates([](Project& p) { p.environment.file = "/another.exr"; }));

        baked.planes.edit().planes[0].placement.scale.y() = 0;
        Warnings warnings;
        QVERIFY_THROWS_EXCEPTION(InputError, validatePlanes(baked, "scene.json", warnings));
    }
};

PENUMBRA_TEST(PlaneBakeTest)
#include "plane_bake_test.moc"
