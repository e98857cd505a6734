#include "calibration/lens/board.h"
#include "calibration/lens/board_target.h"
#include "calibration/lens/lens_calibration.h"
#include "tests/core/fixtures.h"

#include <Eigen/Cholesky>

using namespace penumbra;

class LensSolverTest : public QObject {
    Q_OBJECT

    /// Views of a 9 × 6 board, made of points alone.
    struct Shoot {
        Lens lens{1024, 768, 810, 812, 520, 377, {-0.25, 0.1, 0.0007, -0.0004, -0.02}};
        std::vector<BoardTarget> targets = boardTargets();
        double noisePx = 0;
        double flexM = 0; ///< by how much the board bends differently in each view
        std::function<Vec3d(const Vec2d&)> flawM = [](const Vec2d&) { return Vec3d::Zero(); };

        [[nodiscard]] LensSession session(unsigned seed = 1) const {
            std::mt19937 engine(seed);
            std::normal_distribution<double> normal;
            LensSession made{.model = lens.model};
            for (const BoardTarget& target : targets) {
                BoardView view{"view", lens.width, lens.height};
                const Pose pose = target.cameraFromBoard(made.board, lens);
                const Vec3d flex{normal(engine), normal(engine), normal(engine)};
                for (const Vec2d& place : boardPoints(made.board)) {
                    const double heightM =
                        flexM * 100 * flex.dot(Vec3d(place.x() * place.x(), place.prod(), place.y() * place.y()));
                    const Vec2d noise{normal(engine), normal(engine)};
                    view.points.push_back(
                        {static_cast<int>(view.points.size()),
                         lens.project(pose * (Vec3d(place.x(), place.y(), heightM) + flawM(place))) + noisePx * noise});
                }
                made.views.push_back(view);
            }
            return made;
        }
    };

    /// How far from each pixel a lens puts the true ray through it, after the turn that suits them all best.
    static Eigen::VectorXd missesPx(const Lens& found, const Lens& truth, const std::vector<Vec2d>& pixels) {
        Eigen::MatrixX3d byTurn(2 * pixels.size(), 3);
        Eigen::VectorXd misses(byTurn.rows());
        for (Eigen::Index i = 0; i < std::ssize(pixels); ++i) {
            const Vec3d ray = truth.ray(pixels[i]);
            misses.segment<2>(2 * i) = found.project(ray) - pixels[i];
            for (int axis = 0; axis < 3; ++axis) {
                byTurn.block<2, 1>(2 * i, axis) =
                    (found.project(ray + 1e-6 * ray.cross(Vec3d::Unit(axis))) - found.project(ray)) / 1e-6;
            }
        }
        const Vec3d turn = Eigen::Matrix3d(byTurn.transpose().lazyProduct(byTurn)).inverse() *
                           byTurn.transpose().lazyProduct(misses).eval();
        misses -= byTurn.lazyProduct(turn);
        return misses.reshaped(2, std::ssize(pixels)).colwise().norm();
    }

    static double worstMissPx(const Lens& found, const Lens& truth) {
        std::vector<Vec2d> pixels;
        for (int i = 0; i < 63; ++i) {
            const Eigen::Vector2i step(i % 9, i / 9);
            pixels.emplace_back((0.1 + 0.1 * step.x()) * truth.width, (0.05 + 0.15 * step.y()) * truth.height);
        }
        return missesPx(found, truth, pixels).maxCoeff();
    }

private Q_SLOTS:
    void findsExactLensesOfEveryWidth() {
        test::Dice dice;
        for (const double focalPx : {450, 700, 1500, 4000}) {
            Shoot shoot;
            const double strength = focalPx / 810;
            shoot.lens = {1024,
                          768,
                          focalPx,
                          focalPx * 1.002,
                          dice.between(470, 550),
                          dice.between(350, 420),
                          {dice.between(-0.2, 0.1) * strength, 0.06 * strength * strength, 0.001, -0.001, 0}};
            const LensCalibration result = calibrateLens(shoot.session());
            QVERIFY(worstMissPx(result.lens, shoot.lens) < 1e-3);
            QVERIFY(result.shape == BoardShape::Flat);
            QVERIFY2(result.verdict.grade == Verdict::Grade::Good, qPrintable(result.verdict.text()));
        }
    }

    void findsAFisheyeBeyond180Degrees() {
        const Shoot shoot{.lens = {1000, 1000, 250, 250.5, 507, 491, {-0.02, 0.002, 0, 0, 0}, LensModel::Fisheye},
                          .noisePx = 0.1};
        LensSession session = shoot.session();
        int behind = 0;
        for (int i = 0; i < 6; ++i) {
            const Pose pose = Eigen::AngleAxisd(i, Vec3d::UnitZ()) * Eigen::AngleAxisd(radians(85.0), Vec3d::UnitX()) *
                              Eigen::Translation3d(0, 0, 0.15);
            BoardView& view = session.views.emplace_back(BoardView{"side", 1000, 1000});
            for (const Vec2d& place : boardPoints(session.board)) {
                const Vec3d point = pose * Vec3d(place.x(), place.y(), 0);
                behind += point.z() < 0 ? 1 : 0;
                view.points.push_back({static_cast<int>(view.points.size()), shoot.lens.project(point)});
            }
        }
        QVERIFY(behind > 100);
        const LensCalibration result = calibrateLens(session);
        QCOMPARE(result.usedCount(), 19);
        const Vec3d ray(std::sin(radians(105.0)), 0, std::cos(radians(105.0)));
        QVERIFY((result.lens.project(ray) - shoot.lens.project(ray)).norm() < 0.3);
        QVERIFY2(result.verdict.grade == Verdict::Grade::Good, qPrintable(result.verdict.text()));
    }

    void saysWhenTheOtherModelFits() {
        LensSession session =
            Shoot{.lens = {1024, 768, 340, 340, 512, 384, {}, LensModel::Fisheye}, .noisePx = 0.1}.session();
        session.model = LensModel::Pinhole;
        const Verdict verdict = calibrateLens(session).verdict;
        QVERIFY(verdict.grade == Verdict::Grade::Bad);
        QVERIFY2(verdict.text().contains("fish-eye"), qPrintable(verdict.text()));
    }

    void fitsTheShapeThatTheDataCallFor() {
        using Flaw = decltype(Shoot::flawM);
        const std::vector<std::pair<BoardShape, Flaw>> flaws{
            {BoardShape::Flat, Shoot().flawM},
            {BoardShape::Bowed, [](const Vec2d& p) { return Vec3d(0, 0, 0.15 * p.x() * p.x()); }},
            {BoardShape::Warped, [](const Vec2d& p) { return Vec3d(0.004 * p.x(), 0, 0.001 * std::sin(15 * p.x())); }},
            {BoardShape::Free, [](const Vec2d& p) { return Vec3d(0, 0.0002 * std::sin(4000 * p.x() * p.y()), 0); }}};
        for (const auto& [shape, flaw] : flaws) {
            const Shoot shoot{.noisePx = 0.05, .flawM = flaw};
            const LensCalibration result = calibrateLens(shoot.session());
            QCOMPARE(static_cast<int>(result.shape), static_cast<int>(shape));
            QCOMPARE(result.usedCount(), 13);
            QVERIFY(result.errorPx < 0.075);
            QVERIFY(worstMissPx(result.lens, shoot.lens) < 0.4);
            QVERIFY(shape != BoardShape::Bowed || std::abs(result.unevennessM - 0.0015) < 0.0001);
        }
    }

    void leavesOutBadViewsAndSaysWhy() {
        Shoot shoot{.noisePx = 0.05};
        for (int i = 0; i < 6; ++i) {
            shoot.targets.push_back({{0, 0}, {20, 8.0 * i}, 0.6});
        }
        LensSession session = shoot.session();
        for (BoardPoint& point : session.views[13].points) {
            point.pixel.x() += 2 * std::sin(point.pixel.y() / 40);
        }
        session.views[14].blurPx = 5;
        session.views[15].points.clear();
        std::swap(session.views[16].width, session.views[16].height);
        session.views[17] = session.views[0];
        std::shuffle(session.views[18].points.begin(), session.views[18].points.end(), std::mt19937(1));
        for (int i = 0; i < 54; ++i) {
            session.views[18].points[i].index = i;
        }
        session.views[2].points[7].pixel.y() += 4;
        session.views[3].width += 1;

        const LensCalibration result = calibrateLens(session);
        const QStringList reasons{"misses", "blurred", "not found", "on its side", "where it was", "misses"};
        for (int i = 0; i < 6; ++i) {
            QVERIFY2(result.views[13 + i].leftOutBecause.contains(reasons[i]), qPrintable(reasons[i]));
        }
        QCOMPARE(result.usedCount(), 13);
        QCOMPARE(result.strayPoints, 1);
        QCOMPARE(result.lens.width, 1024);
        QVERIFY(worstMissPx(result.lens, shoot.lens) < 0.3);
    }

    void doesNotCallASmallResidualFromPoorViewsGood() {
        const auto verdictOn = [](const std::function<BoardTarget(double)>& target, int count) {
            Shoot shoot{.targets = {}, .noisePx = 0.05};
            for (int i = 0; i < count; ++i) {
                shoot.targets.push_back(target(i));
            }
            const LensCalibration result = calibrateLens(shoot.session());
            return result.errorPx < 0.08 && result.verdict.grade != Verdict::Grade::Good ? result.verdict.text()
                                                                                         : QString();
        };
        QVERIFY(verdictOn([](double i) { return BoardTarget{{0, 0}, {30 * std::sin(i), 30 * std::cos(i)}, 0.4}; }, 12)
                    .contains("covered only"));
        QVERIFY(verdictOn([](double i) { return BoardTarget{{0, 0}, {3, 2}, 0.5 + 0.04 * i}; }, 12).contains("tilt"));
        QVERIFY(
            verdictOn([](double i) { return boardTargets()[2 * static_cast<std::size_t>(i)]; }, 4).contains("too few"));
        VERIFY_REFUSED(calibrateLens(Shoot{.targets = {boardTargets()[0], boardTargets()[1]}}.session()),
                       "ten or more");
        VERIFY_REFUSED(calibrateLens({}), "none of the pictures");
    }

    void statesTheScatterOfRepeatedSolves_data() {
        QTest::addColumn<QString>("kind");
        for (const char* kind : {"pinhole", "fisheye", "bowed", "six views", "flexing"}) {
            QTest::newRow(kind) << kind;
        }
    }

    void statesTheScatterOfRepeatedSolves() {
        QFETCH(const QString, kind);
        Shoot shoot{.noisePx = 0.15};
        if (kind == "fisheye") {
            shoot.lens = {1024, 768, 440, 440, 505, 390, {-0.03, 0.004, 0, 0, 0}, LensModel::Fisheye};
        } else if (kind == "bowed") {
            shoot.flawM = [](const Vec2d& p) { return Vec3d(0, 0, 0.2 * p.x() * p.x()); };
        } else if (kind == "six views") {
            shoot.targets = {shoot.targets[0], shoot.targets[1], shoot.targets[4],
                             shoot.targets[6], shoot.targets[8], shoot.targets[10]};
        } else if (kind == "flexing") {
            shoot.flexM = 0.0004;
            shoot.noisePx = 0.05;
        }
        const PictureMap grid(shoot.lens.width, shoot.lens.height);
        std::vector<Eigen::Vector2i> cells;
        std::vector<Vec2d> pixels;
        for (int row = 3; row < grid.cells.height; row += 6) {
            for (int column = 4; column < grid.cells.width; column += 8) {
                cells.emplace_back(column, row);
                pixels.push_back(grid.pixelAt(column, row));
            }
        }
        // The turn is fitted where the board was.
        for (const BoardView& view : shoot.session().views) {
            std::ranges::transform(view.points, std::back_inserter(pixels), &BoardPoint::pixel);
        }
        // Sums of squares: in each of the cells, and then of the focal length.
        Eigen::ArrayXd scatter = Eigen::ArrayXd::Zero(std::ssize(cells) + 1);
        Eigen::ArrayXd stated = scatter;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const LensCalibration result = calibrateLens(shoot.session(seed));
            scatter.head(cells.size()) += missesPx(result.lens, shoot.lens, pixels).head(cells.size()).array().square();
            scatter.tail<1>() += std::pow(result.lens.fx - shoot.lens.fx, 2);
            for (Eigen::Index i = 0; i < std::ssize(cells); ++i) {
                stated[i] += std::pow(result.uncertainty.mapPx.cells.at(cells[i].x(), cells[i].y()), 2);
            }
            stated.tail<1>() += result.covariance(0, 0);
        }
        const Eigen::ArrayXd ratios = (stated / scatter).sqrt();
        qInfo("stated over scatter: %.2f to %.2f", ratios.minCoeff(), ratios.maxCoeff());
        QVERIFY(ratios.minCoeff() > 1 / 1.5 && ratios.maxCoeff() < 1.5);
    }

    void survivesADamagedRecord() {
        LensSession session = Shoot().session();
        session.views[0].points[3].index = 54;
        session.views[1].points[3].index = -1;
        session.views[2].points[3].pixel.x() = 1e300;
        session.views[3].width = -5;
        session.views[4].points.resize(9);
        std::ranges::fill(session.views[5].points, session.views[5].points[0]);
        for (BoardPoint& point : session.views[6].points) {
            point.pixel = {100, 100};
        }
        QVERIFY(worstMissPx(calibrateLens(soundSession(session)).lens, Shoot().lens) < 0.01);
        session.board.rows = -2;
        QVERIFY(soundSession(session) == LensSession());
    }

    void canBeCancelled() {
        std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled,
            calibrateLens(Shoot().session(), {[&](const QString&, double) { stop.request_stop(); }, stop.get_token()}));
    }
};

PENUMBRA_TEST(LensSolverTest)
#include "lens_solver_test.moc"
