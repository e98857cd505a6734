#include "calibration/lens/board_finder.h"

#include "calibration/lens/board.h"
#include "calibration/lens/charuco_corners.h"
#include "core/frame_colour.h"

#include <QBuffer>
#include <opencv2/calib3d.hpp>
#include <opencv2/features2d.hpp>
#include <opencv2/imgproc.hpp>

#include <set>

namespace penumbra {
namespace {

enum class SearchWay {
    Usual, ///< for a chessboard, one threshold: fast to succeed and fast to fail
    Local, ///< a threshold that follows the light
    Many,  ///< many such thresholds, unless a glance shows nothing like a chessboard
    Other  ///< a slower method, which fails on other pictures
};

cv::Mat shrunkTo(const GreyPicture& picture, int longestPx) {
    cv::Mat small = cv::Mat(picture.pixels).reshape(1, picture.height);
    const double factor = 1.0 * longestPx / std::max(picture.width, picture.height);
    if (factor < 0.8) {
        const cv::Size size(std::max(cvRound(picture.width * factor), 1),
                            std::max(cvRound(picture.height * factor), 1));
        cv::resize(small, small, size, 0, 0, cv::INTER_AREA);
    }
    return small;
}

/// Numbers a grid as seen from the front, and the same way in every view as far as the board lets one tell: the shape
/// of the board can be fitted only then. A chessboard starts at a black square; otherwise rows run to the right.
void orderGrid(std::vector<cv::Point2f>& points, const cv::Mat& grey, const Board& board) {
    const int columns = board.columns;
    const auto rowStart = [&](int row) { return points.begin() + static_cast<std::ptrdiff_t>(row) * columns; };
    const auto across = [&] { return points[columns - 1] - points[0] + points.back() - *rowStart(board.rows - 1); };
    const auto down = [&] { return *rowStart(board.rows - 1) - points[0] + points.back() - points[columns - 1]; };
    if (across().cross(down()) < 0) {
        for (int row = 0; row < board.rows; ++row) {
            std::reverse(rowStart(row), rowStart(row + 1));
        }
    }
    if (board.pattern == Board::Pattern::Chessboard && (columns + board.rows) % 2 == 1) {
        int evenLessOdd = 0;
        for (int row = 0; row + 1 < board.rows; ++row) {
            for (int column = 0; column + 1 < columns; ++column) {
                const cv::Point middle = (rowStart(row)[column] + rowStart(row + 1)[column + 1]) / 2;
                if (cv::Rect({}, grey.size()).contains(middle)) {
                    evenLessOdd += grey.at<std::uint8_t>(middle) * ((row + column) % 2 == 0 ? 1 : -1);
                }
            }
        }
        if (evenLessOdd > 0) {
            std::ranges::reverse(points);
        }
        return;
    }
    if (columns == board.rows && std::abs(across().y) > std::abs(across().x)) {
        const std::vector<cv::Point2f> before = points;
        for (int i = 0; i < columns * columns; ++i) {
            points[i] = before[(columns - 1 - i % columns) * columns + i / columns];
        }
    }
    if (across().x < 0) {
        std::ranges::reverse(points);
    }
}

bool findChessboard(const cv::Mat& grey, const cv::Size& grid, SearchWay way, std::vector<cv::Point2f>& points) {
    if (way == SearchWay::Other) {
        return cv::findChessboardCornersSB(grey, grid, points);
    }
    cv::Mat split;
    if (way == SearchWay::Local) {
        cv::adaptiveThreshold(grey, split, 255, cv::ADAPTIVE_THRESH_MEAN_C, cv::THRESH_BINARY, 131, 4);
    }
    return cv::findChessboardCorners(split.empty() ? grey : split, grid, points,
                                     way == SearchWay::Many ? cv::CALIB_CB_ADAPTIVE_THRESH | cv::CALIB_CB_FAST_CHECK
                                                            : 0);
}

bool findCircles(const cv::Mat& grey, const Board& board, bool otherWay, std::vector<cv::Point2f>& points) {
    cv::SimpleBlobDetector::Params blobs;
    blobs.minThreshold = 25;
    blobs.thresholdStep = otherWay ? 10 : 20;
    blobs.minArea = 12;
    blobs.maxArea = static_cast<float>(grey.total()) / static_cast<float>(board.columns * board.rows);
    blobs.minDistBetweenBlobs = 4;
    blobs.minConvexity = 0.85F;
    const int layout =
        board.pattern == Board::Pattern::Circles ? cv::CALIB_CB_SYMMETRIC_GRID : cv::CALIB_CB_ASYMMETRIC_GRID;
    return cv::findCirclesGrid(grey, {board.columns, board.rows}, points,
                               layout | (otherWay ? 0 : cv::CALIB_CB_CLUSTERING),
                               cv::SimpleBlobDetector::create(blobs));
}

std::vector<BoardPoint> roughPoints(const cv::Mat& grey, const Board& board, SearchWay way) {
    if (board.pattern == Board::Pattern::Charuco) {
        return charucoCorners(grey, board);
    }
    const cv::Size grid(board.columns, board.rows);
    std::vector<cv::Point2f> pixels;
    const bool found = board.pattern == Board::Pattern::Chessboard
                           ? findChessboard(grey, grid, way, pixels)
                           : findCircles(grey, board, way == SearchWay::Other, pixels);
    if (!found || std::ssize(pixels) != grid.area()) {
        return {};
    }
    if (board.pattern != Board::Pattern::StaggeredCircles) {
        orderGrid(pixels, grey, board);
    }
    std::vector<BoardPoint> points;
    points.reserve(pixels.size());
    for (const cv::Point2f& pixel : pixels) {
        points.push_back({static_cast<int>(points.size()), {pixel.x, pixel.y}});
    }
    return points;
}

struct SearchAttempt {
    int longestPx;
    SearchWay way;
};

/// The detectors are faster and surer on a small picture, unless the board is small in it.
std::vector<SearchAttempt> searchAttempts(const Board& board, BoardSearch search) {
    using enum SearchWay;
    using Attempts = std::vector<SearchAttempt>;
    const bool quick = search == BoardSearch::Quick;
    switch (board.pattern) {
    case Board::Pattern::Chessboard:
        return quick ? Attempts{{640, Usual}, {640, Local}, {1280, Local}}
                     : Attempts{{640, Usual}, {640, Local},  {1280, Usual}, {1280, Local},
                                {640, Many},  {2560, Local}, {640, Other}};
    case Board::Pattern::Charuco:
        return quick ? Attempts{{1600, Usual}} : Attempts{{1600, Usual}, {800, Usual}, {3200, Usual}};
    default:
        return quick ? Attempts{{800, Usual}, {800, Other}}
                     : Attempts{{800, Usual}, {1600, Usual}, {800, Other}, {3200, Usual}};
    }
}

} // namespace

GreyPicture greyPicture(const Frame& frame, Bayer bayer) {
    if (frame.channels != 4 || frame.type != SampleType::U8) {
        return greyPicture(colourFrame(frame, bayer));
    }
    GreyPicture picture(frame.width, frame.height, 0);
    cv::cvtColor(cv::Mat(frame.bytes).reshape(4, frame.height),
                 cv::Mat(picture.height, picture.width, CV_8U, picture.pixels.data()), cv::COLOR_RGBA2GRAY);
    return picture;
}

GreyPicture greyPicture(QImage image) {
    GreyPicture picture(image.width(), image.height(), 0);
    const cv::Mat grey(picture.height, picture.width, CV_8U, picture.pixels.data());
    if (image.format() == QImage::Format_Grayscale8) {
        cv::Mat(grey.size(), CV_8U, image.bits(), image.bytesPerLine()).copyTo(grey);
    } else {
        image.convertTo(QImage::Format_RGBX8888);
        cv::cvtColor(cv::Mat(grey.size(), CV_8UC4, image.bits()), grey, cv::COLOR_RGBA2GRAY);
    }
    return picture;
}

BoardView findBoard(const GreyPicture& picture, const Board& board, BoardSearch search) {
    const std::size_t enough = board.pattern == Board::Pattern::Charuco ? 8 : boardPoints(board).size() * 3 / 4;
    std::set<std::pair<int, SearchWay>> tried;
    for (const auto& [longestPx, way] : searchAttempts(board, search)) {
        const cv::Mat small = shrunkTo(picture, longestPx);
        if (std::min(small.cols, small.rows) < 32 || !tried.emplace(small.cols, way).second) {
            continue;
        }
        BoardView view{.width = picture.width, .height = picture.height};
        try {
            view.points = roughPoints(small, board, way);
        } catch (const cv::Exception&) {
            continue; // OpenCV's detectors assert on some clutter that is no board.
        }
        const Eigen::Array2d growth(1.0 * picture.width / small.cols, 1.0 * picture.height / small.rows);
        for (BoardPoint& point : view.points) {
            point.pixel = (point.pixel.array() + 0.5) * growth - 0.5;
        }
        refinePoints(view, picture, board);
        if (view.points.size() >= enough) {
            return view;
        }
    }
    return {.width = picture.width, .height = picture.height};
}

std::string encodePreview(const GreyPicture& picture) {
    const cv::Mat small = shrunkTo(picture, 720);
    QBuffer buffer;
    QImage(small.data, small.cols, small.rows, static_cast<qsizetype>(small.step), QImage::Format_Grayscale8)
        .save(&buffer, "JPEG", 65);
    return buffer.data().toBase64().toStdString();
}

QImage previewOf(const BoardView& view) {
    QImage picture = QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(view.preview)), "JPEG");
    if (picture.isNull()) {
        picture = QImage(1, 1, QImage::Format_Grayscale8);
        picture.fill(Qt::darkGray);
    }
    return picture.scaled(view.width, view.height, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace penumbra
