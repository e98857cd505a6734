#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "core/io/probe_file.h"
#include "projects/assets/asset_links.h"
#include "projects/assets/asset_monitor.h"
#include "projects/assets/dropped_files.h"
#include "projects/assets/landing.h"
#include "projects/assets/model_import.h"
#include "projects/placed_model.h"
#include "projects/project_files.h"
#include "projects/real_site.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

#include <random>

using namespace penumbra;

class AssetsTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    Path path(const QString& name) { return toPath(folder_->filePath(name)); }

    Path write(const QString& name, const QByteArray& bytes = "x") {
        writeBytes(path(name), bytes);
        return path(name);
    }

    /// A tetrahedron with a flat foot and its tip along Y or Z, off its origin.
    Path writeObj(const QString& name, bool yUp, double height) {
        QString text = "mtllib paint.mtl\nusemtl red\n";
        for (const Vec3d& corner : {Vec3d(-0.3, -0.2, 0), Vec3d(0.3, -0.3, 0), Vec3d(0, 0.3, 0), Vec3d(0, 0, 1)}) {
            const Vec3d v = height * ((yUp ? Vec3d(corner.x(), corner.z(), -corner.y()) : corner) + Vec3d::Ones());
            text += QString("v %1 %2 %3\n").arg(v.x()).arg(v.y()).arg(v.z());
        }
        write("paint.mtl", "newmtl red\nKd 1 0 0\n");
        return write(name, (text + "f 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n").toUtf8());
    }

    static Model read(const PlacedModel& placed) {
        Warnings warnings;
        return readPlacedModel(placed, warnings);
    }

private Q_SLOTS:
    void init() { folder_.emplace(); }

    void guessesUnitAndUp() {
        for (const bool yUp : {false, true}) {
            for (const auto& [height, unit] : {std::pair(1.8, 1.0), std::pair(180.0, 0.01), std::pair(1800.0, 0.001)}) {
                const Path file = writeObj("figure.obj", yUp, height);
                const Model asRead = read({.file = file});
                const PlacedModel proposed = proposeImport(file, asRead, false);
                QVERIFY((proposed.up == UpAxis::Y) == yUp);
                QCOMPARE(proposed.metresPerUnit, unit);
                QVERIFY(std::abs(read(proposed).bounds().sizes().z() - 1.8F) < 1e-4F);
                QVERIFY(boundsAfter(asRead, uprightFromRead(proposed)).isApprox(read(proposed).bounds(), 1e-5F));
            }
        }
        const Path hall = writeObj("hall.obj", false, 60);
        QCOMPARE(proposeImport(hall, read({.file = hall}), true).metresPerUnit, 1.0);
    }

    void theThreeChurchesStandUprightAtOneSize() {
        const Path church = Path(PENUMBRA_SOURCE_DIR) / "../shared/samples/models/church";
        if (!exists(church)) {
            QSKIP("The sample models are not here.");
        }
        const QString scene = R"({"format": 1, "virtual": [{"model": "%1.gltf"}, {"model": "%1.fbx"},
                                                           {"model": "%1.obj", "up": "y", "unit": 1}]})";
        Warnings warnings;
        const Project project =
            openProject(write("churches.json", scene.arg(toQString(church / "building_church_red")).toUtf8()), warnings)
                .project;
        const Box wanted = read(project.virtualObjects[0].model).bounds();
        for (const VirtualObject& object : project.virtualObjects) {
            const Model model = read(object.model);
            const Box box = model.bounds();
            QVERIFY2(box.isApprox(wanted, 1e-3F),
                     qPrintable(toQString(object.model.file) +
                                QString(" %1 %2").arg(box.sizes().z()).arg(wanted.sizes().z())));
            // It stands on Z = 0, and ends in a spire.
            Box top;
            for (const Mesh& mesh : model.meshes) {
                for (const Vertex& vertex : mesh.vertices) {
                    if (vertex.position.z() > 0.97F * box.max().z()) {
                        top.extend(vertex.position);
                    }
                }
            }
            QVERIFY(std::abs(box.min().z()) < 0.01F && top.sizes().x() < 0.3F * box.sizes().x());
            const PlacedModel proposed = proposeImport(object.model.file, read({.file = object.model.file}), false);
            QVERIFY(read(proposed).bounds().isApprox(wanted, 1e-3F));
        }
    }

    void anObjectLandsOnTheFloorInView() {
        std::mt19937 random(5);
        const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
        for (int trial = 0; trial < 40; ++trial) {
            const double level = trial % 4 == 0 ? 0 : between(-2, 2);
            Project project;
            project.camera.position = {between(-3, 3), between(-6, -4), level + between(1, 3)};
            project.camera.lookAt = {between(-1, 1), between(-1, 1), level + between(0, 1)};
            if (trial % 4 != 0) {
                project.realModels = {
                    {.placement = {.position = {0, 0, level}, .scale = {40, 40, 1}}, .shape = Shape::Floor},
                    {.placement = {.position = {0, 0, level}}, .shape = Shape::Block}};
            }
            const Pose pose = cameraFromWorld(project.camera, 0, {between(-60, 60), between(-10, 0)});
            Warnings warnings;
            const Model site = readRealSite(project.realModels, warnings);
            const Box bounds(Vec3(10, -3, 2), Vec3(10.6F, -2.6F, 2.9F));
            std::vector<Vec3d> feet;
            for (int i = 0; i < 2; ++i) {
                const Vec3d origin = landingPlace(project, pose, site, bounds);
                const Vec3d foot = feet.emplace_back(origin + Vec3d(10.3, -2.8, 2));
                QVERIFY(std::abs(foot.z() - level) < 1e-3);
                const Vec2d pixel = project.camera.lens.pixelOf(pose * foot).value_or(Vec2d(-1, -1));
                QVERIFY(pixel.minCoeff() > 0 && pixel.x() < 1023 && pixel.y() < 767);
                QVERIFY(trial % 4 == 0 || foot.head<2>().cwiseAbs().maxCoeff() > 0.6);
                project.virtualObjects.push_back({.model = {.placement = {.position = foot}}});
            }
            QVERIFY((feet[0] - feet[1]).norm() > 0.6);
        }
    }

    void namesAreNotUsedTwice() {
        Project project;
        project.realModels.push_back({.file = "/a/vase.glb"});
        project.virtualObjects.push_back({.model = {.name = "vase 2", .file = "/b/urn.glb"}});
        QCOMPARE(unusedName(project, "vase"), "vase 3");
        QCOMPARE(unusedName(project, "urn"), "urn");
    }

    void findingOneFileFindsItsNeighbours() {
        Project project;
        project.environment.file = "/gone/light/probe.exr";
        project.video.file = write("kept/plate.png");
        for (const char* file :
             {"/gone/models/a.glb", "/gone/models/a.glb", "/else/b.glb", "/gone/models/c.glb", "/other/a.glb"}) {
            project.realModels.push_back({.file = file});
        }
        for (const char* name :
             {"new/models/a.glb", "new/models/b.glb", "new/models/plate.png", "new/light/probe.exr"}) {
            write(name);
        }
        QCOMPARE(relinkAssets(project, "/gone/models/a.glb", path("new/models/a.glb")), 3);
        const std::vector<Path> wanted{path("new/light/probe.exr"), path("new/models/a.glb"), path("new/models/b.glb"),
                                       "/gone/models/c.glb",        "/other/a.glb",           path("kept/plate.png")};
        QVERIFY(assetsOf(project) == wanted);
    }

    void aChangeIsToldOnceItHasSettled() {
        const std::vector<Path> files{writeObj("figure.obj", true, 1), path("late.exr")};
        AssetMonitor monitor;
        QVERIFY(monitor.look(files).missing == std::vector{files[1]});
        const auto toldOnce = [&](const Path& file) {
            return monitor.look(files).changed.empty() && monitor.look(files).changed == std::vector{file} &&
                   monitor.look(files).changed.empty();
        };
        write("paint.mtl", "newmtl red\nKd 0 1 0\n");
        QVERIFY(toldOnce(files[0]));
        write("late.exr");
        QVERIFY(toldOnce(files[1]));

        // As some programs save: the same size and time, and for a moment no file at all.
        const auto time = last_write_time(files[1]);
        rename(files[1], path("late.bak"));
        QVERIFY(monitor.look(files).missing.empty());
        last_write_time(write("late.exr", "y"), time);
        QVERIFY(toldOnce(files[1]));
        remove(files[1]);
        monitor.look(files);
        QVERIFY(monitor.look(files).missing == std::vector{files[1]});
    }

    void droppedFilesAreSorted() {
        const Path model = writeObj("figure.obj", true, 1);
        writeProbe(path("sky.exr"), RgbImage(8, 4, Rgb::Ones()));
        writePicture(path("plate.exr"), Frame(4, 3, 4, SampleType::F32));
        for (const char* name : {"shot/10.png", "shot/9.png"}) {
            writePicture(path(name), Frame(4, 3, 4, SampleType::U8));
        }
        write("shot/notes.txt");
        const DroppedFiles dropped = sortDroppedFiles({path("paint.mtl"), model, path("sky.exr"), path("shot")});
        QVERIFY(dropped.models == std::vector{model} && dropped.probe == path("sky.exr"));
        QVERIFY(dropped.footage.frames == (std::vector<VideoFrame>{{path("shot/9.png")}, {path("shot/10.png")}}));
        QCOMPARE(sortDroppedFiles({path("plate.exr")}).footage.file, path("plate.exr"));
        write("show/project.penumbra");
        QCOMPARE(sortDroppedFiles({path("show")}).project, path("show"));
        QVERIFY_THROWS_EXCEPTION(InputError, sortDroppedFiles({path("shot/notes.txt")}));
        QVERIFY_THROWS_EXCEPTION(InputError, sortDroppedFiles({write("a.mp4"), write("b.mp4")}));
    }
};

PENUMBRA_TEST(AssetsTest)
#include "assets_test.moc"
