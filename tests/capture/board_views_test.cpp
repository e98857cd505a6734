#include "calibration/lens/board.h"
#include "calibration/lens/board_finder.h"
#include "calibration/lens/lens_calibration.h"
#include "calibration/lens/straightening.h"
#include "calibration/lens/view_guide.h"
#include "tests/capture/board_photographs.h"
#include "tests/core/fixtures.h"

#include <opencv2/imgproc.hpp>

using namespace penumbra;

class BoardViewsTest : public QObject {
    Q_OBJECT

    static BoardView viewAt(const test::BoardPhotographs& camera, const Pose& pose, double blurPx = 0) {
        GreyPicture picture = greyPicture(camera.take(pose));
        if (blurPx > 0) {
            const cv::Mat pixels(picture.height, picture.width, CV_8U, picture.pixels.data());
            cv::GaussianBlur(pixels, pixels, {}, blurPx);
        }
        return findBoard(picture, camera.board, BoardSearch::Quick);
    }

private Q_SLOTS:
    void followingTheGuideGivesTheLens_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("focalPx");
        QTest::newRow("chessboard") << "chessboard:9x6:0.025" << 560.0;
        QTest::newRow("square chessboard, long lens") << "chessboard:6x6:0.025" << 1500.0;
        QTest::newRow("ChArUco") << "charuco:7x5:0.035:0.026:4x4_50" << 560.0;
        QTest::newRow("circles") << "circles:9x6:0.028" << 560.0;
        QTest::newRow("staggered circles") << "acircles:7x9:0.018" << 560.0;
        QTest::newRow("fish-eye") << "chessboard:9x6:0.025" << 205.0;
    }

    void followingTheGuideGivesTheLens() {
        QFETCH(const QString, text);
        QFETCH(const double, focalPx);
        const Lens lens = focalPx < 300
                              ? Lens{640, 480, focalPx, focalPx, 325, 236, {-0.02, 0.001, 0, 0, 0}, LensModel::Fisheye}
                              : Lens{640, 480, focalPx, focalPx + 1, 325, 236, {-0.26, 0.1, 0.001, -0.0005, 0}};
        const test::BoardPhotographs camera{parseBoard(text), lens};
        LensSession session{camera.board, lens.model};
        for (ViewGuide guide(session, {640, 480}); !guide.openTargets().empty(); guide = {session, {640, 480}}) {
            const BoardTarget& target = guide.openTargets().front();
            const BoardView view = viewAt(camera, target.cameraFromBoard(camera.board, lens));
            QVERIFY2(!view.points.empty(), qPrintable(target.instruction()));
            QVERIFY2(guide.isNew(view) && guide.isSharp(view), qPrintable(target.instruction()));
            session.views.push_back(view);
        }
        const LensCalibration result = calibrateLens(session);
        QVERIFY(result.errorPx < 0.06);
        const Eigen::Array4d missesPx = (numbersOf(result.lens) - numbersOf(lens)).head<4>().cwiseAbs();
        const Eigen::Array4d statedPx = result.covariance.diagonal().head<4>().cwiseSqrt();
        // What is stated leaves out the detector's own bias, of some hundredths of a pixel.
        QVERIFY((missesPx < 0.001 * focalPx).all() && (missesPx < 3 * statedPx + 0.05).all());
        QVERIFY2(result.verdict.grade == Verdict::Grade::Good, qPrintable(result.verdict.text()));
    }

    void numbersTheCornersAlikeHoweverTheBoardIsTurned() {
        const test::BoardPhotographs camera;
        const std::vector<Vec2d> places = boardPoints(camera.board);
        for (int turnDeg = 0; turnDeg < 360; turnDeg += 50) {
            const Pose pose = Eigen::Translation3d(0.02, 0, 0.45) * Eigen::AngleAxisd(0.5, Vec3d::UnitX()) *
                              Eigen::AngleAxisd(radians(1.0 * turnDeg), Vec3d::UnitZ());
            const BoardView view = viewAt(camera, pose);
            QCOMPARE(view.points.size(), 54);
            for (const BoardPoint& point : view.points) {
                const Vec2d& place = places[point.index];
                QVERIFY((camera.lens.project(pose * Vec3d(place.x(), place.y(), 0)) - point.pixel).norm() < 0.1);
            }
        }
    }

    void takesAViewOnlyWhenSharpStillAndNew() {
        using enum ViewTrigger::State;
        const test::BoardPhotographs camera;
        const Pose pose(Eigen::Translation3d(0, 0, 0.28));
        const BoardView view = viewAt(camera, pose);
        const BoardView moved = viewAt(camera, Eigen::Translation3d(0.004, 0, 0) * pose);
        const BoardView blurred = viewAt(camera, pose, 2.5);
        QVERIFY(std::abs(blurred.blurPx - 2.5) < 0.3);
        const ViewGuide fresh({}, {480, 360});
        ViewTrigger trigger;
        QVERIFY(trigger.see({}, 0, fresh) == NoBoard);
        QVERIFY(trigger.see(moved, 1, fresh) == Moving);
        QVERIFY(trigger.see(view, 2, fresh) == Moving);
        QVERIFY(trigger.see(blurred, 3, fresh) == Blurred);
        QVERIFY(trigger.see(view, 4, fresh) == Ready);
        QVERIFY(trigger.see(view, 5, ViewGuide({.views = {moved}}, {480, 360})) == NotNew);
    }

    void straighteningMakesRowsStraight() {
        const test::BoardPhotographs camera;
        const Frame frame = camera.take(Pose(Eigen::Translation3d(0, 0, 0.23)));
        const QImage bent(frame.bytes.data(), frame.width, frame.height, QImage::Format_RGBX8888);
        const auto sagPx = [&](const QImage& image) {
            const std::vector<BoardPoint> points =
                findBoard(greyPicture(image), camera.board, BoardSearch::Quick).points;
            return std::abs(points.at(4).pixel.y() - (points.at(0).pixel.y() + points.at(8).pixel.y()) / 2);
        };
        QVERIFY(sagPx(bent) > 3);
        QVERIFY(sagPx(straightenedPicture(bent, camera.lens)) < 0.1);
    }
};

PENUMBRA_TEST(BoardViewsTest)
#include "board_views_test.moc"
