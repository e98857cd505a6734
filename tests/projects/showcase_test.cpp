#include "core/io/files.h"
#include "projects/project_files.h"
#include "projects/records/devices.h"
#include "projects/show/cues.h"
#include "projects/showcase/equipment.h"
#include "projects/showcase/equipment_placing.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

namespace {

const char* const showcaseText = R"json({
  "real": [{"shape": "floor", "material": {"albedo": [0.7, 0.6, 0.5]}}],
  "projectors": [{"size": [80, 60], "fx": 90, "fy": 90, "cx": 39.5, "cy": 70, "position": [0, -1, 0.8],
                  "look_at": [0, 0, 0.2], "intensity": [6, 5, 4], "black_level": 0.002}],
  "captures": [{"camera": {"size": [40, 30], "fx": 50, "fy": 50, "cx": 20, "cy": 15, "position": [1, -1, 1],
                           "look_at": [0, 0, 0]}, "projector": 0, "white": ["w0.png", "w1.png"], "black": ["b.png"]}],
  "observers": [{"size": [40, 30], "fx": 49, "fy": 49, "cx": 19.5, "cy": 14.5, "position": [0, -0.6, 0.5],
                 "look_at": [0, 0, 0.1]}],
  "lights": [{"type": "point", "position": [0, 0, 0.5], "intensity": 2},
             {"type": "area", "corners": [[0, 0, 1], [0, 1, 1], [1, 1, 1], [1, 0, 1]], "radiance": [17, 12, 4]}],
  "show": {"cues": [{"name": "One", "objects": [{"name": "light #2"}]}]}
})json";

} // namespace

class ShowcaseTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

    Project open(const QByteArray& text = showcaseText) {
        return openProject(scratch_.write("case/scene.json", text), warnings_).project;
    }

private Q_SLOTS:
    void theKeysAreRead() {
        const Project project = open();
        QVERIFY(isShowcase(project) && !firstLack(project) && warnings_.empty());
        QVERIFY(project.realModels.at(0).albedo == Vec3d(0.7, 0.6, 0.5));
        const Showcase& showcase = *project.showcase;
        QVERIFY(showcase.projectors.at(0).intensity == Vec3d(6, 5, 4));
        QVERIFY(showcase.captures.at(0).white.at(1) == scratch_ / "case/w1.png");
        QVERIFY(showcase.lights.at(0).intensity == Vec3d(2, 2, 2));
        QVERIFY(centreOf(showcase.lights.at(1)) == Vec3d(0.5, 0.5, 1));
    }

    void everyValueSurvivesASaveAndAnExport() {
        Project project = open();
        project.installation = Installation::Showcase;
        for (const char* name : {"case/w0.png", "case/w1.png", "case/b.png"}) {
            QVERIFY(std::filesystem::exists(scratch_.write(name, name)));
        }
        Showcase& showcase = project.showcase.edit();
        Projector& projector = showcase.projectors[0];
        projector = {"Left <&>", projector.camera, {1, 2, 3}, 0.01, {Response::Curve::Gamma, 2.4}, "HDMI-1", 55};
        showcase.captures[0].objectPose = {{0, 0.1, 0}, {0, 0, 90}};
        Observer& observer = showcase.observers[0];
        observer = {
            "Ø", observer.camera, displayFor(observer.camera), "DP-2", 0.06, Record(TrackerDevice{.port = 4711})};
        showcase.lights[0].animation.orbit = Orbit();
        showcase.lights[1].visible = false;
        showcase.method = ShowcaseMethod::Radiosity;
        showcase.ambient = {0.1, 0.2, 0.3};
        showcase.coverSoftnessPx = 3;

        exportScene(project, scratch_ / "out/scene.json");
        QVERIFY(openProject(scratch_ / "out/scene.json", warnings_).project == project);
        Project saved = saveProject(project, scratch_ / "saved", warnings_);
        QVERIFY(openProject(scratch_ / "saved", warnings_).project == saved);
        QVERIFY(liesWithin(saved.showcase->captures[0].black.at(0), scratch_ / "saved"));
        saved.showcase.edit().captures[0].white = project.showcase->captures[0].white;
        saved.showcase.edit().captures[0].black = project.showcase->captures[0].black;
        QVERIFY(saved == project && warnings_.empty());
    }

    void mistakesAreNamed_data() {
        QTest::addColumn<QString>("right");
        QTest::addColumn<QString>("wrong");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* right, const char* wrong, const char* message) {
            QTest::newRow(message) << QString(right) << QString(wrong) << QString(message);
        };
        row("\"projector\": 0", "\"projector\": 1", "no such projector");
        row("[\"b.png\"]", "[]", "captures[0].black");
        row("[6, 5, 4]", "[6, 0, 4]", "projectors[0].intensity");
        row("0.002", "2", "projectors[0].black_level");
        row("\"fx\": 49", "\"fx\": -49", "observers[0].fx");
        row("[0, 1, 1], [1, 1, 1]", "[1, 1, 1], [0, 1, 1]", "is crossed");
        row(", [1, 0, 1]]", "]", "has 3 entries");
        row("\"intensity\": 2", "\"intensity\": -2", "lights[0].intensity");
        row("[0.7, 0.6, 0.5]", "180", "real[0].material.albedo");
        row("\"black_level\"", "\"blacklevel\"", "Did you mean \"black_level\"");
    }

    void mistakesAreNamed() {
        QFETCH(QString, right);
        QFETCH(QString, wrong);
        QFETCH(QString, message);
        VERIFY_REFUSED(open(QString(showcaseText).replace(right, wrong).toUtf8()), message);
    }

    void cuesFollowALight() {
        const Project before = open();
        Project edited = before;
        edited.showcase.edit().lights.erase(edited.showcase.edit().lights.begin());
        keepCuesWithObjects(before, edited);
        QCOMPARE(edited.show->cues[0].objects.at(0).name, "light");
    }

    void capturesStayWithTheirProjector() {
        Showcase showcase{.projectors = {{"a"}, {"b"}, {"c"}},
                          .captures = {{.projector = 0}, {.projector = 1}, {.projector = 2}}};
        removeProjector(showcase, 1);
        QCOMPARE(showcase.captures.size(), 2U);
        QCOMPARE(showcase.projectors.at(showcase.captures[1].projector).name, "c");
    }

    void theProposedScreenFillsTheViewInItsMirror() {
        Observer observer = open().showcase->observers.at(0);
        const MirrorDisplay display = displayFor(observer.camera);
        const Pane& mirror = display.mirror;
        const Vec3d normal = (mirror.topRight - mirror.topLeft).cross(mirror.bottomLeft - mirror.topLeft).normalized();
        const auto seenAt = [&](const Vec3d& point) {
            const Vec3d image = point - 2 * (point - mirror.topLeft).dot(normal) * normal;
            return observer.camera.lens.project(cameraFromWorld(observer.camera, 0) * image);
        };
        QVERIFY((seenAt(display.screen.topLeft) - Vec2d(39.5, -0.5)).norm() < 0.3);
        QVERIFY((seenAt(display.screen.bottomLeft) - Vec2d(39.5, 29.5)).norm() < 0.3);

        observer.display = display;
        QVERIFY(!displayProblem("A", observer));
        observer.display->screen = {display.screen.topRight, display.screen.topLeft, outlineOf(display.screen).at(1)};
        QVERIFY(displayProblem("A", observer).value().cause.contains("back of the screen"));
        observer.display->screen = display.screen;
        applyChange(observer.display->screen, {.shift = {0, 0, -2}});
        QVERIFY(displayProblem("A", observer).value().cause.contains("opposite sides"));
    }

    void anAreaLightTurnsAndStretchesAboutItsCentre() {
        VirtualLight light = open().showcase->lights.at(1);
        applyChange(light, {.stretch = {2, 1, 1}}, {});
        QVERIFY(light.corners[0].isApprox(Vec3d(0, -0.5, 1), 1e-6));
        applyChange(light, {.shift = {0, 0, 1}, .turnDeg = 90}, {});
        QVERIFY(light.corners[0].isApprox(Vec3d(1.5, 0, 2), 1e-6));
        light.animation.bob = Bob{.amplitude = 0.5, .seconds = 4};
        QVERIFY(lightAt(light, 1).corners[0].isApprox(Vec3d(1.5, 0, 2.5), 1e-6));
    }
};

PENUMBRA_TEST(ShowcaseTest)
#include "showcase_test.moc"
