#include "calibration/projector/patterns.h"
#include "calibration/projector/photograph_mean.h"
#include "capture/simulated/showcase/projector_transport.h"
#include "core/io/exr_file.h"
#include "core/io/files.h"
#include "core/io/picture_file.h"
#include "projects/project_files.h"
#include "tests/app/program_run.h"
#include "tests/capture/showcase_corner.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QTemporaryDir>

using namespace penumbra;
using test::ProgramRun;

class ProjectorCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    test::ShowcaseCorner corner_;
    Camera camera_{.lens = {240, 180, 260, 260, 121, 88}, .position = {0.8, -1.0, 0.9}, .lookAt = {0.2, -0.2, 0.1}};
    Warnings warnings_;

    [[nodiscard]] QString name(const QString& file) const { return folder_.filePath(file); }
    [[nodiscard]] Path path(const QString& file) const { return toPath(name(file)); }

    void writeMarks(const QString& file, std::size_t count) const {
        QString table = "name,x,y,z,u,v\n";
        for (std::size_t i = 0; i < count; ++i) {
            const Vec3d point = test::ShowcaseCorner::corners()[i];
            const Vec2d pixel = test::pixelIn(camera_, point);
            table +=
                QString::asprintf("P%zu,%f,%f,%f,%f,%f\n", i, point.x(), point.y(), point.z(), pixel.x(), pixel.y());
        }
        writeBytes(path(file), table.toUtf8());
    }

    /// Photographs each file of a folder as the projector shows it.
    void photograph(const QString& from, const QString& to) {
        const ProjectorTransport light(corner_.site, corner_.projector, camera_, [](const Vec2d&, Surface&) {}, {});
        for (const QString& file : QDir(name(from)).entryList(QDir::Files)) {
            const Frame sent = readPicture(path(from + '/' + file), true, warnings_);
            Pattern pattern(sent.width, sent.height, 0);
            pattern.pixels = sent.bytes;
            writePicture(path(to + '/' + file), codedPhotograph(light.radiance(&pattern, 0.05F), SampleType::U8));
        }
    }

private Q_SLOTS:
    void leadFromMarksAndGrayCodesToReflectance() {
        writeModel(path("site.glb"), corner_.uncoloured());
        writeBytes(path("site.json"), R"({"format": 1, "real": [{"model": "site.glb"}]})");
        writeMarks("marks.csv", 9);
        ProgramRun marks({"calibrate-projector", "--camera", "--marks", name("marks.csv"), "--size", "240x180",
                          "--scene", name("site.json"), "-o", name("seen.json")});
        VERIFY_DONE(marks);
        ProgramRun patterns({"patterns", "--size", "256x192", "-o", name("patterns")});
        VERIFY_DONE(patterns);
        photograph("patterns", "photos");
        ProgramRun codes({"calibrate-projector", name("photos"), "--size", "256x192", "--scene", name("seen.json"),
                          "-o", name("lit.json"), "--json"});
        VERIFY_DONE(codes);
        QCOMPARE(codes.json()["grade"].toString(), "good");
        Project project = openProject(path("lit.json"), warnings_).project;
        Showcase& showcase = project.showcase.edit();
        QCOMPARE_LT(test::disagreementPx(showcase.projectors.at(0).camera, corner_.projector.camera), 0.2);

        showcase.projectors[0].intensity = corner_.projector.intensity;
        showcase.captures = {
            {.camera = project.camera, .white = {path("photos/code-32.png")}, .black = {path("photos/code-33.png")}}};
        exportScene(project, path("captured.json"));
        ProgramRun reflectance({"reflectance", name("captured.json"), "-o", name("out")});
        VERIFY_DONE(reflectance);
        const RgbImage albedo = readExr(path("out/reflectance-0.exr"), warnings_).image;
        const Eigen::Vector2i onFloor = test::pixelIn(camera_, {0.06, -0.35, 0}).cast<int>();
        QCOMPARE_LT((albedo.at(onFloor.x(), onFloor.y()) - corner_.site.meshes[0].material.baseColour).norm(), 0.02F);
        QVERIFY(albedo.at(0, 0).isZero(0));
    }

    void refuseBadInput() {
        writeMarks("few.csv", 5);
        writeBytes(path("empty.json"), R"({"format": 1})");
        writeBytes(path("short/0.png"), "x");
        const QStringList start{"calibrate-projector", "-o", name("no.json"), "--size", "240x180"};
        ProgramRun few(start + QStringList{"--marks", name("few.csv")});
        VERIFY_RUN_REFUSED(few, "few.csv: Too few fiducials");
        ProgramRun missing(start + QStringList{name("short"), "--board", "chessboard:9x6:0.02"});
        VERIFY_RUN_REFUSED(missing, "34 patterns");
        ProgramRun none(start);
        VERIFY_RUN_REFUSED(none, "--marks");
        ProgramRun empty({"reflectance", name("empty.json"), "-o", name("nothing")});
        VERIFY_RUN_REFUSED(empty, "\"real\"");
        QVERIFY(!QFile::exists(name("no.json")) && !QFile::exists(name("nothing")));
    }

    void inventNoCamera() {
        writeMarks("nine.csv", 9);
        ProgramRun marks(
            {"calibrate-projector", "--marks", name("nine.csv"), "--size", "240x180", "-o", name("alone.json")});
        VERIFY_DONE(marks);
        const OpenedProject opened = openProject(path("alone.json"), warnings_);
        QVERIFY(!opened.hasCamera && showcaseOf(opened.project).projectors.size() == 1);
    }
};

PENUMBRA_TEST(ProjectorCommandsTest)
#include "projector_commands_test.moc"
