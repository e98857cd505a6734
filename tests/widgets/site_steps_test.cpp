#include "projects/records/lens_session.h"
#include "projects/records/probe_session.h"
#include "projects/records/rig_session.h"
#include "tests/support/registry.h"
#include "widgets/document/project_steps.h"

using namespace penumbra;

class SiteStepsTest : public QObject {
    Q_OBJECT

    static QStringList statesOf(const Project& project) {
        QStringList states;
        for (const ProjectStep& step : ProjectStep::of(project, {}, {})) {
            for (const ProjectStep::Calibration& calibration : step.calibrations) {
                states << calibration.summary;
            }
        }
        return states;
    }

private Q_SLOTS:
    void calibrationsShowTheirState() {
        QLocale::setDefault(QLocale::c());
        Project project;
        QCOMPARE(statesOf(project), (QStringList{"to do", "to do", "to do"}));
        project.camera.lens.distortion[0] = -0.1;
        project.camera.head = Head();
        project.environment.file = "/probe.exr";
        QCOMPARE(statesOf(project), (QStringList{"given", "given", "given"}));

        const Lens lens = project.camera.lens;
        project.lensSession =
            Record(LensSession{.lens = lens, .solvedAt = "2025-06-10T11:00:00+02:00", .errorPx = 0.214});
        project.rigSession = Record(RigSession{.lens = lens, .grade = 1, .errorPx = 2.7});
        project.probeSession = Record(ProbeSession{.source = ProbeSource::Sweep, .solvedAt = "2025-06-10T10:00:00Z"});
        QCOMPARE(statesOf(project), (QStringList{"done, 0.21 px", "doubtful, 2.70 px", "done"}));
        project.rigSession.edit().grade = 77;
        QVERIFY(ProjectStep::rigCalibration(project).state == ProjectStep::State::Failed);
        project.camera.head->panZeroDeg = 1;
        QCOMPARE(statesOf(project)[1], "changed");

        project.camera.lens.fx += 1;
        QCOMPARE(statesOf(project), (QStringList{"changed", "out of date", "done"}));
        project.lensSession = Record(LensSession{.lens = project.camera.lens, .solvedAt = "2025-06-11T09:00:00Z"});
        QCOMPARE(statesOf(project), (QStringList{"done, 0.00 px", "out of date", "out of date"}));
    }
};

PENUMBRA_TEST(SiteStepsTest)
#include "site_steps_test.moc"
