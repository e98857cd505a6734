#include "tests/calibration/synthetic_rig.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class RigSolveTest : public QObject {
    Q_OBJECT

    static constexpr RigNoise usual{0.4, 0.5, 0.001, 0.002};

    static std::vector<int> misfitsOf(const RigCalibration& rig) {
        std::vector<int> found;
        for (int i = 0; i < std::ssize(rig.checks); ++i) {
            if (rig.checks[i].misfit()) {
                found.push_back(i);
            }
        }
        return found;
    }

private Q_SLOTS:
    void findsAnyHeadFromNoGuess() {
        const std::vector<std::function<void(SyntheticRig&)>> mountings{
            [](SyntheticRig&) {},
            [](SyntheticRig& rig) { rig.head.cameraRollDeg += 90; },
            [](SyntheticRig& rig) { rig.head.leanYDeg += 180, rig.head.cameraRollDeg += 180; },
            [](SyntheticRig& rig) { rig.head.tiltZeroDeg -= 50; },
            [](SyntheticRig& rig) { rig.tiltReadingDeg = 217, rig.head.tiltZeroDeg -= 217; },
            [](SyntheticRig& rig) { rig.head.position += Vec3d(5e5, -7e5, 300); },
            [](SyntheticRig& rig) { rig.head.cameraOffset = {0.2, -0.3, 0.4}; },
            [](SyntheticRig& rig) { rig.travels = true; },
            [](SyntheticRig& rig) { rig.lens = {1024, 768, 9000, 9000, 500, 390}; },
            [](SyntheticRig& rig) { rig.lens = {1024, 768, 340, 340, 510, 380, {-0.02}, LensModel::Fisheye}; }};
        for (unsigned seed = 0; seed < 3 * mountings.size(); ++seed) {
            SyntheticRig truth(seed);
            mountings[seed % mountings.size()](truth);
            const RigCalibration rig = calibrateRig(truth.observe());
            const QByteArray report = QString("seed %1: %2").arg(seed).arg(rig.verdict.text()).toUtf8();
            QVERIFY2(truth.errorPx(rig) < 0.1 && misfitsOf(rig).empty(), report);
            QVERIFY2((rig.head.position - truth.head.position).norm() < 0.003, report);
            QVERIFY2(rig.verdict.grade == Verdict::Grade::Good, report);
        }
    }

    void namesBlundersAndIgnoresThem() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            SyntheticRig truth(seed);
            RigSession session = truth.disturbed(truth.observe(), usual);
            session.observations[3].point.position = session.observations[9].point.position;
            session.observations[14].pixel += Vec2d(7, -5);
            session.observations[25].point.position *= -1;
            session.observations[33].pixel = {5, 5};
            const RigCalibration rig = calibrateRig(session);
            QCOMPARE(misfitsOf(rig), (std::vector{3, 14, 25, 33}));
            QVERIFY(rig.verdict.text().contains("the sighting of \"S3\""));
            QVERIFY(rig.verdict.text().contains("the click on \"C2\" in frame 1"));
            QVERIFY(truth.errorPx(rig) < std::min(1.2, 3 * rig.uncertaintyPx));
        }
    }

    void fewObservationsAreSolvedAndNotOverrated() {
        std::vector<double> ratios;
        for (unsigned seed = 0; seed < 30; ++seed) {
            SyntheticRig truth(seed);
            const RigSession all = truth.disturbed(truth.observe(), usual);
            // As in the paper: four sightings, and four clicks in one frame.
            RigSession few{.lens = all.lens};
            for (const int i : {0, 4, 7, 11, 21, 22, 23, 24}) {
                few.observations.push_back(all.observations[i]);
            }
            const RigCalibration rig = calibrateRig(few);
            const double errorPx = truth.errorPx(rig);
            const QByteArray report =
                QString("seed %1, %2 px: %3").arg(seed).arg(errorPx).arg(rig.verdict.text()).toUtf8();
            QVERIFY2(misfitsOf(rig).empty(), report);
            ratios.push_back(errorPx / rig.uncertaintyPx);
            QVERIFY2(errorPx < 2.5 || rig.verdict.grade != Verdict::Grade::Good, report);
        }
        // The unseen points reach beyond the tilt that so few sightings cover, so this asks more than is stated.
        const double ratio = Eigen::VectorXd::Map(ratios.data(), std::ssize(ratios)).norm() / std::sqrt(ratios.size());
        QVERIFY2(ratio > 1 / 1.5 && ratio < 1.5, qPrintable(QString::number(ratio)));
    }

    void saysWhichFixpointWasSeenInstead() {
        SyntheticRig truth(1);
        RigSession session = truth.disturbed(truth.observe(), usual);
        std::swap(session.observations[13].pixel, session.observations[14].pixel);
        QVERIFY(calibrateRig(session).verdict.text().contains("It fits \"C2\""));
    }

    void leavingOutAgreesWithSolvingAgain() {
        SyntheticRig truth(4);
        const RigSession session = truth.disturbed(truth.observe(5, true), usual);
        const RigCalibration rig = calibrateRig(session);
        QVERIFY(rig.session.errorPx > rig.residualPx);
        for (std::size_t i = 0; i < session.observations.size(); i += 2) {
            const RigObservation& left = session.observations[i];
            RigSession others = session;
            std::erase_if(others.observations, [&](const RigObservation& seen) { return seen.point == left.point; });
            const Pose pose = calibrateRig(others).head.cameraFromWorld(left.reading);
            const double missPx = (session.lens.project(pose * left.point.position) - left.pixel).norm();
            QVERIFY(std::abs(missPx - rig.checks[i].leftOutPx.value()) < 0.05 + 0.1 * missPx);
        }
    }

    void statedUncertaintyIsTheScatter_data() {
        QTest::addColumn<int>("kind");
        QTest::newRow("clicks") << 0;
        QTest::newRow("careless aim") << 1;
        QTest::newRow("rough survey") << 2;
        QTest::newRow("coarse encoders") << 3;
        QTest::newRow("fixed camera") << 4;
    }

    void statedUncertaintyIsTheScatter() {
        QFETCH(const int, kind);
        constexpr int solves = 100;
        constexpr std::array noises{usual, RigNoise{1.5, 0.3}, RigNoise{0.3, 0.3, 0.005}, RigNoise{0.3, 0.3, 0, 0.03},
                                    usual};
        SyntheticRig truth(20 + kind);
        if (kind == 4) {
            truth.fixed = true;
            truth.head = {.position = {1, 2, 3}, .panZeroDeg = 40, .tiltZeroDeg = -20, .cameraRollDeg = 2};
        }
        const RigSession exact = truth.observe(kind == 4 ? 14 : 9, true);
        const auto valuesOf = [](const Head& head) {
            Eigen::ArrayXd values(12);
            values << head.position, head.panZeroDeg, head.tiltZeroDeg, head.cameraRollDeg, head.leanXDeg,
                head.leanYDeg, head.cameraOffset, head.cameraYawDeg;
            return values;
        };
        Eigen::ArrayXd stated = Eigen::ArrayXd::Zero(13);
        Eigen::ArrayXd scatter = stated;
        std::size_t accused = 0;
        for (int solve = 0; solve < solves; ++solve) {
            const RigCalibration rig = calibrateRig(truth.disturbed(exact, noises.at(kind)));
            stated.head(12) += valuesOf(rig.sigma).square();
            scatter.head(12) += (valuesOf(rig.head) - valuesOf(truth.head)).square();
            stated[12] += std::pow(rig.uncertaintyPx, 2);
            scatter[12] += std::pow(truth.errorPx(rig), 2);
            accused += misfitsOf(rig).size();
        }
        const Eigen::ArrayXd ratios = (stated > 0).select((stated / scatter).sqrt(), 1);
        qInfo("stated over scatter: values %.2f to %.2f, overlay %.2f; %zu accused", ratios.head(12).minCoeff(),
              ratios.head(12).maxCoeff(), ratios[12], accused);
        QVERIFY(ratios.minCoeff() > 1 / 1.5 && ratios.maxCoeff() < 1.5);
        QVERIFY(accused < solves * exact.observations.size() / 200);
    }

    void placesAFixedCameraAndItsProject() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            SyntheticRig truth(seed);
            truth.fixed = true;
            truth.head = {.position = truth.head.position,
                          .panZeroDeg = truth.head.panZeroDeg,
                          .tiltZeroDeg = seed == 0 ? -90 : truth.between(-80, 30),
                          .cameraRollDeg = truth.between(-20, 20)};
            RigSession session = truth.observe(seed < 4 ? 4 : 8);
            session.observations.back().pixel.x() += seed < 8 ? 0 : 40;
            Project project;
            applyRig(calibrateRig(session), {}, project);
            QVERIFY(!project.camera.head);
            QVERIFY2(cameraFromWorld(project.camera, 0.0).isApprox(truth.head.cameraFromWorld({}), 1e-4),
                     qPrintable(QString::number(seed)));
        }
    }

    void findsAnUnknownFocalLength() {
        for (const double focal : {500, 1100, 3000}) {
            SyntheticRig truth(7);
            truth.fixed = true;
            truth.lens = {1024, 768, focal, focal, 511.5, 383.5, {-0.06}};
            RigSession session = truth.disturbed(truth.observe(14), {0, 0.4});
            session.lens = guessedLens(1024, 768);
            const RigCalibration rig = calibrateRig(session, {.findFocalLength = true});
            QVERIFY(std::abs(rig.session.lens.fx - focal) < std::min(0.015 * focal, 4 * rig.focalSigmaPx));
            QVERIFY(truth.errorPx(rig) < 1);
            QVERIFY(isFoundFromClicks(rig.session.lens));
            QVERIFY(!isFoundFromClicks(truth.lens) && !isFoundFromClicks(session.lens));
        }
    }

    void turnsTowardAPoint() {
        SyntheticRig truth(3);
        for (const RigObservation& seen : truth.observe(0).observations) {
            const PanTilt aim = readingToward(truth.head, seen.point.position, {170, 0});
            QVERIFY(std::abs(std::remainder(aim.panDeg - seen.reading.panDeg, 360)) < 1e-6);
            QVERIFY(std::abs(aim.panDeg - 170) < 180 && std::abs(aim.tiltDeg - seen.reading.tiltDeg) < 1e-6);
        }
    }
};

PENUMBRA_TEST(RigSolveTest)
#include "rig_solve_test.moc"
