#include "core/io/picture_file.h"
#include "projects/project_files.h"
#include "projects/records/showcase.h"
#include "tests/app/program_run.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace penumbra;
using test::ProgramRun;

class ShowcaseCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString write(const Project& project) {
        exportScene(project, toPath(folder_.filePath("scene.json")));
        return folder_.filePath("scene.json");
    }

    static Project floorUnderALamp() {
        Project project;
        project.realModels = {{.shape = Shape::Floor}};
        Showcase& setup = project.showcase.edit();
        setup.lights = {{.intensity = Vec3d::Constant(100)}};
        setup.projectors = {{.camera = {{80, 60, 60, 60, 39.5, 29.5}, {0, -1, 1}, Vec3d::Zero()}}};
        setup.observers = {{.camera = {{40, 30, 30, 30, 19.5, 14.5}, {1, -1, 1}, Vec3d::Zero()}}};
        return project;
    }

private Q_SLOTS:
    void writesEachPictureAndWarnsOfDimProjectors() {
        ProgramRun run({"showcase", write(floorUnderALamp()), "-o", folder_.filePath("new/out"), "--previews"});
        VERIFY_DONE(run);
        QVERIFY(run.errors().contains("too dim"));
        for (const QString name : {"projector", "view", "preview", "shortfall"}) {
            Warnings warnings;
            const Frame picture = readPicture(toPath(folder_.filePath("new/out/" + name + "-0.png")), false, warnings);
            QCOMPARE(picture.width, name == "projector" ? 80 : 40);
            const int middle = picture.bytes.at(picture.rowBytes() * (picture.height + 1) / 2);
            QCOMPARE(middle > 0, name != "view");
        }
    }

    void refusesWhatItCannotDraw() {
        Project project = floorUnderALamp();
        ProgramRun method({"showcase", write(project), "-o", folder_.path(), "--method", "photons"});
        VERIFY_RUN_REFUSED(method, "radiosity");
        project.showcase.edit().projectors.clear();
        ProgramRun dark({"showcase", write(project), "-o", folder_.path()});
        VERIFY_RUN_REFUSED(dark, "projector");
    }
};

PENUMBRA_TEST(ShowcaseCommandTest)
#include "showcase_command_test.moc"
