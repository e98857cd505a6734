#include "calibration/projector/geometry/pair_calibration.h"
#include "calibration/projector/geometry/session_edits.h"
#include "capture/projecting/bench_work.h"
#include "capture/simulated/showcase/simulated_bench.h"
#include "tests/capture/showcase_corner.h"
#include "tests/core/fixtures.h"

using namespace penumbra;

class ProjectorGeometryTest : public QObject {
    Q_OBJECT

    test::Dice dice_;

    /// With a principal point from the picture's middle to beyond its edge.
    Camera someProjector() {
        const double focalPx = dice_.between(700, 3000);
        return {.lens = {1024, 768, focalPx, focalPx, dice_.between(400, 620), dice_.between(380, 950)},
                .position = dice_.point(3),
                .lookAt = dice_.point(0.3),
                .rollDeg = dice_.between(-180, 180)};
    }

    std::vector<FiducialMark> marksFor(const Camera& truth, int count, double noisePx, double depthM = 0.4) {
        std::vector<FiducialMark> marks;
        marks.reserve(count);
        for (int i = 0; i < count; ++i) {
            const Vec2d pixel(dice_.between(0, 1023), dice_.between(0, 767));
            const Vec3d point = truth.lens.unproject(pixel) * (2 + dice_.between(-depthM, depthM));
            marks.push_back({{"F" + std::to_string(i), cameraFromWorld(truth, 0.0).inverse() * point},
                             pixel + std::sqrt(3) * dice_.point(noisePx).head<2>()});
        }
        return marks;
    }

private Q_SLOTS:
    void findsAnyShiftedLensFromSevenExactMarks() {
        for (int trial = 0; trial < 30; ++trial) {
            const Camera truth = someProjector();
            const Camera found = resect(marksFor(truth, 7, 0), {1024, 768}).camera;
            QCOMPARE_LT(std::abs(found.lens.fx / truth.lens.fx - 1), 1e-3);
            QCOMPARE_LT(std::abs(found.lens.cy - truth.lens.cy), 1.0);
            QVERIFY(cameraFromWorld(found, 0.0).isApprox(cameraFromWorld(truth, 0.0), 2e-3));
        }
    }

    void statesItsUncertaintyTruly() {
        double sum = 0;
        constexpr int trials = 60;
        for (int trial = 0; trial < trials; ++trial) {
            const Camera truth = someProjector();
            const DeviceFit fit = resect(marksFor(truth, 11, 0.6), {1024, 768});
            sum += std::pow((fit.camera.lens.fx / truth.lens.fx - 1) / fit.focalShare, 2);
        }
        QCOMPARE_GT(std::sqrt(sum / trials), 0.7);
        QCOMPARE_LT(std::sqrt(sum / trials), 1.5);
    }

    void namesAWrongMark() {
        const Camera truth = someProjector();
        std::vector<FiducialMark> marks = marksFor(truth, 10, 0.3);
        marks[3].pixel += Vec2d(60, -45);
        const DeviceFit fit = resect(marks, {1024, 768});
        QVERIFY2(fit.verdict.text().contains("F3 misses"), qPrintable(fit.verdict.text()));
        QCOMPARE(std::ranges::count(fit.used, false), 1);
        QCOMPARE_LT(fit.errorPx, 0.6);
    }

    void refusesMarksThatCannotTell() {
        const Camera truth = someProjector();
        VERIFY_REFUSED(resect(marksFor(truth, 5, 0), {1024, 768}), "Too few");
        const std::vector<FiducialMark> flat = marksFor(truth, 12, 0, 0);
        VERIFY_REFUSED(resect(flat, {1024, 768}), "one plane");
        QCOMPARE_LT((resect(flat, {1024, 768}, truth.lens).camera.position - truth.position).norm(), 1e-3);
    }

    void marksFollowTheirFiducial() {
        const Camera truth = someProjector();
        Project project;
        project.showcase.edit().projectors.push_back({.camera = {.lens = {}}});
        std::vector<FiducialMark> marks = marksFor(truth, 6, 0);
        const Vec3d right = marks[0].point.position;
        marks[0].point.position.x() += 0.05;
        for (const FiducialMark& mark : marks) {
            project.reflectanceSession.edit().fiducials.push_back(mark.point);
        }
        editMarks(project, 0, {1024, 768}, [&](DeviceMarks& changed) { changed.marked = marks; });
        changeFiducial(project, 0, right, {});
        QCOMPARE_LT((showcaseOf(project).projectors[0].camera.position - truth.position).norm(), 0.01);
        changeFiducial(project, 0, {}, {});
        QVERIFY(!marksOf(project, 0).solved);
    }

    void findsTheSimulatedProjectorByGrayCodes() {
        const test::ShowcaseCorner corner;
        Project project;
        project.showcase.edit().projectors = {corner.projector};
        simulateShowcaseDevices(project);
        const Projector truth = projectorSessionOf(project, 0).simulated.value_or(Projector());
        const Camera camera = project.reflectanceSession->simulatedCamera.value_or(Camera());
        SimulatedBench bench(std::make_shared<Model>(corner.site), truth, camera);
        const DecodedView view = BenchWork(bench, project, 0, {}).grayCodes();
        const DeviceFit fit = resect(decodedMarks(view, SiteSurfaces(corner.site), camera), {256, 192});
        QCOMPARE_GT(test::disagreementPx(corner.projector.camera, truth.camera), 5.0);
        QCOMPARE_LT(test::disagreementPx(fit.camera, truth.camera), 0.15);
        QCOMPARE(fit.verdict.grade, Verdict::Grade::Good);
        VERIFY_REFUSED(BenchWork(bench, project, 0, {}).grayCodes({.covered = true}), "cannot see the projection");
    }

    void findsBothLensesFromASimulatedBoard() {
        Project project;
        Projector truth{
            .camera = {.lens = {512, 384, 700, 700, 250, 390}, .position = {0.2, -1, -0.3}, .lookAt = {0, 0, -0.3}},
            .intensity = Vec3d::Constant(3)};
        project.showcase.edit().projectors = {truth};
        project.reflectanceSession.edit().frames = 1;
        const Camera camera{.lens = {400, 300, 560, 560, 203, 147, {-0.1, 0, 0, 0, 0}},
                            .position = {0, -1, 0},
                            .lookAt = Vec3d::Zero()};
        SimulatedBench bench(std::make_shared<Model>(), truth, camera);
        const Board board{.columns = 7, .rows = 5};
        std::vector<BoardPair> poses;
        poses.reserve(5);
        for (int pose = 0; pose < 5; ++pose) {
            poses.push_back(
                boardPairIn(BenchWork(bench, project, 0, {}).grayCodes({.board = board, .boardPose = pose}), board));
        }
        const PairCalibration pair = calibratePair(poses, board);
        QCOMPARE_LT(pair.errorPx, 0.2);
        QCOMPARE_LT(std::abs(pair.camera.lens.fx / 560 - 1), 0.01);
        QCOMPARE_LT(std::abs(pair.projector.lens.fx / 700 - 1), 0.01);
        QCOMPARE_LT(std::abs(pair.projector.lens.cy - 390), 8.0);
        poses.resize(2);
        VERIFY_REFUSED(calibratePair(poses, board), "Too few poses");
    }

    void calibratesThePublishedPair() {
        SKIP_WITHOUT_SHARED();
        const Board board{.columns = 9, .rows = 7, .spacingM = 0.075};
        Warnings warnings;
        std::vector<BoardPair> poses;
        poses.reserve(5);
        for (int pose = 0; pose < 5; ++pose) {
            const Path folder = test::sharedPath("samples/gray-code/capture_" + std::to_string(pose));
            poses.push_back(boardPairIn(decodeGrayFolder({1024, 768}, folder, warnings), board));
        }
        const PairCalibration pair = calibratePair(poses, board);
        QVERIFY(std::ranges::count(pair.poseErrorsPx, 0.0) == 0);
        QCOMPARE_LE(pair.errorPx, 0.86);
        QCOMPARE_LT(std::abs(pair.camera.lens.fx / 3452.4 - 1), 0.02);
        QCOMPARE_GT(pair.projector.lens.fx, 1850.0);
        QCOMPARE_LT(pair.projector.lens.fx, 2000.0);
    }

    void doubtsMarksTooFewToExposeAWrongOne() {
        const Camera truth = someProjector();
        const std::vector<FiducialMark> marks = marksFor(truth, 7, 0);
        const Verdict verdict = resect(marks, {1024, 768}).verdict;
        QVERIFY(verdict.grade != Verdict::Grade::Good && verdict.text().contains("only 7 fiducials"));
        QVERIFY(!resect(marks, {1024, 768}, truth.lens).verdict.text().contains("unnoticed"));
    }
};

PENUMBRA_TEST(ProjectorGeometryTest)
#include "projector_geometry_test.moc"
