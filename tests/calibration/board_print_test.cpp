#include "calibration/lens/board.h"
#include "calibration/lens/board_finder.h"
#include "calibration/lens/board_print.h"
#include "core/io/picture_file.h"
#include "tests/core/fixtures.h"

#include <opencv2/aruco/charuco.hpp>
#include <opencv2/imgproc.hpp>

using namespace penumbra;

class BoardPrintTest : public QObject {
    Q_OBJECT

    static GreyPicture greyOf(const cv::Mat_<std::uint8_t>& drawn) {
        GreyPicture picture(drawn.cols, drawn.rows, 0);
        std::ranges::copy(drawn, picture.pixels.begin());
        return picture;
    }

    /// Of a ChArUco board with squares of 80 px inside a margin of 40.
    static void verifyAllCorners(const cv::Mat& drawn, const Board& board) {
        const BoardView view = findBoard(greyOf(drawn), board, BoardSearch::Quick);
        QCOMPARE(view.points.size(), boardPoints(board).size());
        for (const BoardPoint& point : view.points) {
            const Eigen::Vector2i corner(point.index % (board.columns - 1), point.index / (board.columns - 1));
            QVERIFY((point.pixel - 80 * corner.cast<double>() - Vec2d(119.5, 119.5)).norm() < 0.02);
        }
    }

private Q_SLOTS:
    void readsBoardsAsPeopleTypeThem() {
        QVERIFY(parseBoard("Chessboard: 9 X 6: 25 mm") == Board());
        QVERIFY(parseBoard("chessboard:9×6:0,025") == Board());
        QCOMPARE(boardText(parseBoard("charuco:5x7:0.04:0.02:4x4_50")), "charuco:5x7:0.04:0.02:DICT_4X4_50");
        VERIFY_REFUSED(parseBoard("chessboard:9x6"), "chessboard:9x6:0.025");
        VERIFY_REFUSED(parseBoard("chessboard:9x6:25"), "metres");
        VERIFY_REFUSED(parseBoard("chessboard:9x6:nan"), "metres");
        VERIFY_REFUSED(parseBoard("chessboard:9x1:0.025"), "each way");
        VERIFY_REFUSED(parseBoard("charuco:5x7:0.04:0.05"), "markers");
        VERIFY_REFUSED(parseBoard("charuco:12x10:0.04:0.03:4x4_50"), "60 markers");
        VERIFY_REFUSED(parseBoard("charuco:5x7:0.04:0.02:mine"), "DICT_6X6_250");
    }

    void printsAtTrueSize() {
        if (QStandardPaths::findExecutable("pdftoppm").isEmpty()) {
            QSKIP("the pdftoppm program is absent");
        }
        const test::Scratch scratch;
        for (const char* text : {"chessboard:9x6:0.025", "charuco:5x7:0.036:0.025", "charuco:8x6:0.03:0.02:4x4_50",
                                 "circles:7x5:0.03", "acircles:4x11:0.02"}) {
            const Board board = parseBoard(text);
            QCOMPARE(writeBoardPdf(scratch / "board.pdf", board), "A4");
            QProcess poppler;
            poppler.start("pdftoppm", {"-r", "101.6", "-singlefile", toQString(scratch / "board.pdf"),
                                       toQString(scratch / "page")});
            QVERIFY(poppler.waitForFinished(-1));
            QCOMPARE(poppler.readAllStandardError(), "");
            Warnings warnings;
            const GreyPicture page = greyPicture(readPicture(scratch / "page.ppm", false, warnings));
            QVERIFY(std::abs(std::max(page.width, page.height) - 4 * 297) <= 1);
            const BoardView view = findBoard(page, board, BoardSearch::Thorough);
            const std::vector<Vec2d> placesM = boardPoints(board);
            QVERIFY2(view.points.size() == placesM.size(), text);
            for (const BoardPoint& point : view.points) {
                QVERIFY2(
                    ((point.pixel - view.points[0].pixel) / 4 - 1000 * (placesM[point.index] - placesM[0])).norm() <
                        0.1,
                    text);
            }
        }
    }

    void choosesPaperThatFits() {
        const test::Scratch scratch;
        QCOMPARE(writeBoardPdf(scratch / "a.pdf", parseBoard("chessboard:9x6:0.035")), "A3");
        QCOMPARE(writeBoardPdf(scratch / "a.pdf", {}, "Letter"), "Letter");
        VERIFY_REFUSED(writeBoardPdf(scratch / "b.pdf", parseBoard("chessboard:9x6:0.035"), "A4"), "350 × 245 mm");
        QVERIFY(!std::filesystem::exists(scratch / "b.pdf"));
    }

    void findsCharucoBoardsInBothOfOpenCvsLayouts() {
        const auto dictionary = cv::aruco::getPredefinedDictionary(cv::aruco::DICT_6X6_250);
        for (const int columns : {5, 6}) {
            const Board board{Board::Pattern::Charuco, columns, 4, 0.04, 0.028};
            cv::Mat drawn;
            cv::aruco::CharucoBoard::create(columns, 4, 0.04F, 0.028F, dictionary)
                ->draw({80 * columns + 80, 400}, drawn, 40);
            verifyAllCorners(drawn, board);

            // Up to OpenCV 4.5 the bottom left square was the black one.
            drawn = 255;
            for (int square = 0, number = 0; square < 4 * columns; ++square) {
                const cv::Rect area(40 + 80 * (square % columns), 40 + 80 * (square / columns), 80, 80);
                if ((3 - square / columns) % 2 == square % columns % 2) {
                    drawn(area) = 0;
                } else {
                    dictionary->drawMarker(number++, 56, drawn(area + cv::Point(12, 12) - cv::Size(24, 24)));
                }
            }
            verifyAllCorners(drawn, board);
        }
    }

    void findsNoBoardWhereThereIsNone() {
        cv::Mat noise(120, 160, CV_8U);
        cv::RNG(1).fill(noise, cv::RNG::UNIFORM, 0, 255);
        for (const char* text :
             {"chessboard:9x6:0.025", "charuco:5x7:0.04:0.02", "circles:7x5:0.03", "acircles:4x11:0.02"}) {
            for (const GreyPicture& picture :
                 {greyOf(noise), GreyPicture(1, 1, 0), GreyPicture(900, 3, 9), GreyPicture(64, 64, 255)}) {
                QVERIFY(findBoard(picture, parseBoard(text), BoardSearch::Thorough).points.empty());
            }
        }
    }
};

PENUMBRA_TEST(BoardPrintTest)
#include "board_print_test.moc"
