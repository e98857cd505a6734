// Usage: lens BOARD pinhole|fisheye PICTURE...
// The time of a calibration, from the files to the lens, against plain OpenCV's on the same pictures. BOARD is a
// chessboard or a ChArUco board. The two take turns, and the best of five runs counts. Prints a Markdown row.

#include "calibration/lens/board.h"
#include "calibration/lens/lens_calibration.h"
#include "calibration/lens/view_files.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <opencv2/aruco/charuco.hpp>
#include <opencv2/calib3d.hpp>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include <ctime>
#include <iostream>

using namespace penumbra;

namespace {

/// As in OpenCV's samples. Returns the numbers of the corners.
std::vector<int> plainCorners(const cv::Mat& grey, const Board& board, std::vector<cv::Point2f>& corners) {
    std::vector<int> numbers;
    if (board.pattern == Board::Pattern::Charuco) {
        const auto dictionary = cv::aruco::getPredefinedDictionary(
            static_cast<int>(markerDictionaries().indexOf(QString::fromStdString(board.dictionary))));
        std::vector<std::vector<cv::Point2f>> outlines;
        std::vector<int> markers;
        cv::aruco::detectMarkers(grey, dictionary, outlines, markers);
        if (!markers.empty()) {
            const auto layout =
                cv::aruco::CharucoBoard::create(board.columns, board.rows, board.spacingM, board.markerM, dictionary);
            cv::aruco::interpolateCornersCharuco(outlines, markers, grey, layout, corners, numbers);
        }
    } else if (cv::findChessboardCorners(grey, {board.columns, board.rows}, corners,
                                         cv::CALIB_CB_ADAPTIVE_THRESH | cv::CALIB_CB_NORMALIZE_IMAGE |
                                             cv::CALIB_CB_FAST_CHECK)) {
        cv::cornerSubPix(grey, corners, {5, 5}, {-1, -1}, {cv::TermCriteria::EPS | cv::TermCriteria::COUNT, 30, 0.001});
        while (numbers.size() < corners.size()) {
            numbers.push_back(static_cast<int>(numbers.size()));
        }
    }
    return numbers;
}

double plainErrorPx(const std::vector<Path>& files, const Board& board, LensModel model) {
    const std::vector<Vec2d> placesM = boardPoints(board);
    std::vector<std::vector<cv::Point3f>> onBoard;
    std::vector<std::vector<cv::Point2f>> inPictures;
    cv::Size size;
    for (const Path& file : files) {
        const cv::Mat grey = cv::imread(file.string(), cv::IMREAD_GRAYSCALE | cv::IMREAD_IGNORE_ORIENTATION);
        std::vector<cv::Point2f> corners;
        if (const std::vector<int> numbers = plainCorners(grey, board, corners); numbers.size() >= 8) {
            size = grey.size();
            inPictures.push_back(corners);
            onBoard.emplace_back();
            for (const int number : numbers) {
                onBoard.back().emplace_back(placesM[number].x(), placesM[number].y(), 0);
            }
        }
    }
    cv::Mat matrix;
    cv::Mat distortion;
    return model == LensModel::Pinhole
               ? cv::calibrateCamera(onBoard, inPictures, size, matrix, distortion, cv::noArray(), cv::noArray())
               : cv::fisheye::calibrate(onBoard, inPictures, size, matrix, distortion, cv::noArray(), cv::noArray(),
                                        cv::fisheye::CALIB_RECOMPUTE_EXTRINSIC | cv::fisheye::CALIB_FIX_SKEW);
}

struct BestTime {
    double wallMs = 1e9;
    double cpuMs = 1e9;
    double errorPx = 0;

    void measure(const std::function<double()>& calibrate) {
        QElapsedTimer wall;
        wall.start();
        const std::clock_t start = std::clock();
        errorPx = calibrate();
        cpuMs = std::min(cpuMs, 1e3 * (std::clock() - start) / CLOCKS_PER_SEC);
        wallMs = std::min(wallMs, wall.nsecsElapsed() / 1e6);
    }
};

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    if (argc < 4) {
        std::cerr << "Usage: lens BOARD pinhole|fisheye PICTURE...\n";
        return 2;
    }
    const Board board = parseBoard(argv[1]);
    const LensModel model = QString(argv[2]) == "fisheye" ? LensModel::Fisheye : LensModel::Pinhole;
    const std::vector<Path> files(argv + 3, argv + argc);
    BestTime ours;
    BestTime plain;
    for (int run = 0; run < 5; ++run) {
        ours.measure([&] {
            Warnings warnings;
            return calibrateLens({board, model, viewsInFiles(files, {board}, warnings)}).errorPx;
        });
        plain.measure([&] { return plainErrorPx(files, board, model); });
    }
    std::cout << "| RMS px | OpenCV's | ms | OpenCV's | ratio | CPU ms | OpenCV's | ratio |\n"
              << QString::asprintf("| %.3f | %.3f | %.0f | %.0f | %.2f | %.0f | %.0f | %.2f |\n", ours.errorPx,
                                   plain.errorPx, ours.wallMs, plain.wallMs, ours.wallMs / plain.wallMs, ours.cpuMs,
                                   plain.cpuMs, ours.cpuMs / plain.cpuMs)
                     .toStdString();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
