#include "capture/demo/gallery_demo.h"
#include "core/io/probe_file.h"
#include "core/ray_caster.h"
#include "projects/project_files.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class DemoTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Demo demo_ = galleryDemo();
    Warnings warnings_;
    Project project_;
    Model site_;
    Model sculpture_;

private Q_SLOTS:
    void initTestCase() {
        demo_.folder = scratch_ / "demo";
        project_ = openProject(demo_.scene(), warnings_).project;
        site_ = readModel(project_.realModels.at(0).file, UpAxis::Z, warnings_);
        for (const VirtualObject& object : project_.virtualObjects) {
            for (Mesh& mesh : readModel(object.model.file, UpAxis::Z, warnings_).meshes) {
                transform(mesh, worldFromObject(object.model.placement));
                sculpture_.meshes.push_back(mesh);
            }
        }
        QCOMPARE(readProbe(project_.environment.file, warnings_).width, 1024);
        QVERIFY(warnings_.empty());
        QVERIFY(sculpture_.triangleCount() < 40000);
    }

    void theSculptureIsPartlyHiddenAndItsShadowCrossesARealOne() {
        const RayCaster real(site_);
        const RayCaster imagined(sculpture_);
        const auto inBothShadowsOfALamp = [&](const Vec3& point) {
            return std::ranges::any_of(site_.meshes, [&](const Mesh& mesh) {
                const Vec3 toLamp = mesh.vertices[0].position - point;
                return mesh.name == "lamp" && real.blocked(point, toLamp, 0.95F) && imagined.blocked(point, toLamp, 1);
            });
        };
        const Pose worldFromCamera = cameraFromWorld(project_.camera, 0).inverse();
        const Vec3 eye = project_.camera.position.cast<float>();
        int seen = 0;
        int hidden = 0;
        int inBothShadows = 0;
        for (int y = 0; y < 768; y += 4) {
            for (int x = 0; x < 1024; x += 4) {
                const Vec3 ray = (worldFromCamera.linear() * project_.camera.lens.unproject(Vec2d(x, y))).cast<float>();
                const RayHit surface = real.cast(eye, ray).value();
                const Vec3 point = eye + 0.999F * surface.distance * ray;
                if (imagined.blocked(eye, ray, surface.distance)) {
                    ++seen;
                } else if (site_.meshes[surface.mesh].name == "floor") {
                    inBothShadows += inBothShadowsOfALamp(point) ? 1 : 0;
                } else if (imagined.blocked(eye, ray)) {
                    ++hidden;
                }
            }
        }
        QVERIFY2(seen > 2000 && hidden > 100 && inBothShadows > 30,
                 qPrintable(QString("%1 %2 %3").arg(seen).arg(hidden).arg(inBothShadows)));
    }

    void itIsMadeAgainOnlyIfAPartIsMissing() {
        int reports = 0;
        const Progress progress{[&](const QString&, double) { ++reports; }};
        std::ignore = demo_.scene(progress);
        QCOMPARE(reports, 0);
        std::filesystem::remove(project_.environment.file);
        std::ignore = demo_.scene(progress);
        QVERIFY(reports > 0 && std::filesystem::exists(project_.environment.file));
    }

    void itIsMadeAgainInAnotherLanguageOrEdition() {
        const auto buildEmpty = [](const Path& /*folder*/, const Progress& /*progress*/) { return Project(); };
        Demo demo{"empty", "Empty", scratch_ / "empty", "empty.json", 1, buildEmpty};
        const auto isMade = [&] {
            bool reported = false;
            std::ignore = demo.scene({[&](const QString&, double) { reported = true; }});
            return reported;
        };
        QVERIFY(isMade());
        QVERIFY(!isMade());
        demo.title = "Leer";
        QVERIFY(isMade());
        QVERIFY(!isMade());
        ++demo.edition;
        QVERIFY(isMade());
        QVERIFY(!isMade());
    }
};

PENUMBRA_TEST(DemoTest)
#include "demo_test.moc"
