#include "projects/project_files.h"
#include "tests/core/fixtures.h"
#include "tests/projects/full_project.h"

#include <QStringEncoder>

using namespace penumbra;
using namespace penumbra::test;

namespace {

constexpr const char* sceneText = R"json({
  "format": 1,
  "camera": {"size": [800, 600], "fx": 700.5, "fy": 700, "cx": 399.5, "cy": 299.5, "position": [0, -4, 1.6], "look_at": [0, 0, 0.5]},
  "video": {"file": "plate.png", "bayer": "GRBG"},
  "environment": {"file": "../probe.exr", "position": [0, 0, 1]},
  "virtual": [{"model": "models/büste.glb", "scale": 2, "material": {"albedo": [0.7, 0.6, 0.5]}}]
})json";

} // namespace

class SceneFileTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

    OpenedProject open(const QByteArray& text) {
        return openProject(scratch_.write("show/scene.json", text), warnings_);
    }

private Q_SLOTS:
    void init() { warnings_.clear(); }

    void valuesAndPathsAreRead() {
        const Project project = open(sceneText).project;
        QCOMPARE(project.camera.lens.fx, 700.5);
        QVERIFY(project.video.bayer == Bayer::Grbg);
        QVERIFY(project.environment.file == scratch_ / "probe.exr");
        QVERIFY(project.virtualObjects.at(0).model.file == scratch_ / "show/models/büste.glb");
        QVERIFY(project.virtualObjects[0].model.placement.scale == Vec3d(2, 2, 2));
        QVERIFY(warnings_.empty());
    }

    void whatIsLeftOutIsTheDefault() {
        const OpenedProject opened = open("{}");
        QVERIFY(opened.project == Project() && !opened.hasCamera && opened.folder.empty());
    }

    void everyValueSurvivesAnExport() {
        Project filmed;
        filmed.video.file = "/elsewhere/a.mp4";
        Project simulated;
        simulated.video.simulatedSite = scratch_ / "out/site.glb";
        for (const Project& project : {fullProject(scratch_ / "assets"), Project(), filmed, simulated}) {
            exportScene(project, scratch_ / "out/scene.json");
            QVERIFY(openProject(scratch_ / "out/scene.json", warnings_).project == project);
        }
        QVERIFY(readBytes(scratch_ / "out/scene.json").contains("\"site.glb\""));
        QVERIFY(warnings_.empty());
    }

    void filesAsPeopleSaveThemGiveTheCleanResult() {
        const Project clean = open(sceneText).project;
        const QString typed =
            QString(sceneText).replace("models/", "models\\\\").replace("\n", " // a note\r\n").replace("GRBG", "grbg");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                QVERIFY(open(QStringEncoder(encoding, flag).encode(typed)).project == clean);
            }
        }
        VERIFY_REFUSED(open(QString(sceneText).toLatin1()), "Line 6");
    }

    void mistakesAreExplained_data() {
        QTest::addColumn<QString>("right");
        QTest::addColumn<QString>("wrong");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* right, const char* wrong, const char* message) {
            QTest::newRow(wrong) << right << wrong << message;
        };
        add("look_at", "lookAt", "\"camera.lookAt\" is unknown. Did you mean \"look_at\"?");
        add("albedo", "albdeo", "Did you mean \"albedo\"?");
        add("scale", "wingspan", "The keys here are: name, shape, model");
        add("\"fy\": 700,", " ", "\"camera.fy\" is missing");
        add("\"fy\"", "\"fx\"", "\"fx\" stands twice");
        add("700.5", "\"700\"", "\"camera.fx\" cannot be \"700\"");
        add("700.5", "700,5", "Line 3");
        add("700.5", "1e999", "Line 3");
        add("700.5", "-7", "\"camera.fx\" cannot be -7");
        add("800", "800.5", "whole number");
        add("[0, 0, 1]", "[0, 1]", "3 numbers");
        add("[0, 0, 0.5]", "[0, -4, 1.6]", "own position");
        add("GRBG", "RGB", "RGGB, BGGR, GRBG, GBRG");
        add("0.7,", "180,", "virtual[0].material.albedo");
        add("\"scale\": 2", "\"scale\": 0", "virtual[0].scale");
        add("\"scale\": 2", R"("animation": {"spin": {"axis": [0, 0, 0]}})", "points nowhere");
        add("\"bayer\"", R"("frames": [{"file": "a.png"}], "bayer")", "more than one source");
        add("models/b", "models\\b", "backslashes");
        add("models/b", "models\\m", "backslashes");
        add("models/", "D:/", "drive letter");
        add("\"format\": 1", R"("format": 2, "novelty": 1)", "newer Penumbra");
    }
    void mistakesAreExplained() {
        QFETCH(QString, right);
        QFETCH(QString, wrong);
        QFETCH(QString, message);
        VERIFY_REFUSED(open(QString(sceneText).replace(right, wrong).toUtf8()), message);
    }

    void settingsAreRepairedWithAWarning() {
        const Project project =
            open(R"({"render": {"lights": 8, "shadow_lights": 20, "map_size": 300}, "lighting": "outdoor",
                                         "real": [{"model": "a.obj", "material": {"specular": 1}}]})")
                .project;
        QCOMPARE(project.settings.quality.shadowLights, 8);
        QCOMPARE(project.settings.quality.mapSize, 512);
        QCOMPARE(warnings_.size(), 3U);
        QVERIFY(mentions(warnings_, "real[0].material") && mentions(warnings_, "more shadow lights (20)"));
    }

    void damageIsNeverWorseThanARefusal() {
        const QByteArray clean = sceneText;
        Dice dice;
        for (int trial = 0; trial < 150; ++trial) {
            VERIFY_REFUSED(open(clean.left(dice.below(static_cast<int>(clean.size())))), "scene.json: ");
            QByteArray damaged = clean;
            damaged[dice.below(static_cast<int>(clean.size()))] = static_cast<char>(dice.below(256));
            refusalOf([&] { open(damaged); });
        }
        VERIFY_REFUSED(open(QByteArray(100000, '[')), "nested");
    }

    void anExportNeverReplacesAManifest() {
        const Project saved = saveProject({}, scratch_ / "kept", warnings_);
        VERIFY_REFUSED(exportScene(saved, scratch_ / "kept" / manifestName), ".json");
        QVERIFY(openProject(scratch_ / "kept", warnings_).project == saved);
    }
};

PENUMBRA_TEST(SceneFileTest)
#include "scene_file_test.moc"
