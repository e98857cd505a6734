#include "render/session/bench.h"
#include "render/session/picture_difference.h"
#include "render/session/project_edits.h"
#include "render/tuning/tuner.h"
#include "tests/support/registry.h"

using namespace penumbra;

class ProjectEditsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aDraggedPointFollowsTheMouse() {
        Camera camera{.position = {0, -4, 1}, .lookAt = {0, 0, 1}};
        const Vec3d point = camera.lookAt;
        const Vec2d from = camera.lens.project(cameraFromWorld(camera, 0) * point);
        const Vec2d to = from + Vec2d(60, -40);
        reaim(camera, turnForDrag(camera.lens, from, to));
        QVERIFY((camera.lens.project(cameraFromWorld(camera, 0) * point) - to).norm() < 0.5);
        QVERIFY(std::abs((camera.lookAt - camera.position).norm() - 4) < 1e-9);
    }

    void theCameraNeverTipsOver() {
        Camera camera;
        reaim(camera, {0, 170});
        const PanTilt aim = panTiltOf(camera.lookAt - camera.position);
        QVERIFY(std::abs(aim.tiltDeg - 89) < 1e-6 && std::abs(aim.panDeg) < 1e-6);
    }

    void aResizedLensSeesAsWide() {
        Lens lens;
        setFieldOfViewDeg(lens, 70);
        resizeLens(lens, 1920, 1080);
        QCOMPARE(fieldOfViewDeg(lens), 70.0);
        QCOMPARE(lens.fx, lens.fy);
        QCOMPARE(lens.cx, 959.5);
        QCOMPARE(lens.cy, 539.5);
    }

    void theTunerPicksTheLeastErrorThatIsFastEnough() {
        const std::vector<TuneCandidate> measured{
            {{.lights = 20}, 50, 4}, {{.lights = 21}, 20, 1}, {{.lights = 22}, 40, 2}, {{.lights = 23}, 31, 3}};
        Project project;
        applyTuning(project, rankCandidates(measured, 60));
        QVERIFY(project == Project());
        QVERIFY(rankCandidates(measured, 60).verdict().startsWith("No setting holds 60 fps"));
        applyTuning(project, rankCandidates(measured, 30));
        QCOMPARE(project.settings.quality.lights, 22);
    }

    void theErrorIsNotDilutedByUntouchedVideo() {
        const Frame video(100, 100, 4, SampleType::U8);
        Frame reference = video;
        Frame picture = video;
        std::fill_n(reference.bytes.begin(), 40, 100);
        std::fill_n(picture.bytes.begin(), 40, 106);
        PictureError error;
        error.add(picture, reference, video);
        QCOMPARE(error.rmsLevels(), 6.0);
    }

    void quantilesInterpolate() {
        QCOMPARE(quantile({4, 1, 3, 2}, 0.5), 2.5);
        QCOMPARE(quantile({7}, 0.99), 7.0);
        QCOMPARE(quantile({0, 100}, 0.99), 99.0);
    }
};

PENUMBRA_TEST(ProjectEditsTest)
#include "project_edits_test.moc"
