#include "calibration/lens/charuco_corners.h"

#include "calibration/lens/board.h"

#include <opencv2/aruco.hpp>
#include <opencv2/calib3d.hpp>

#include <map>

namespace penumbra {
namespace {

using MarkerOutline = std::vector<cv::Point2f>;

/// The markers that touch a corner, in squares from it and in pixels.
struct CornerMarkers {
    MarkerOutline onBoard;
    MarkerOutline inPicture;
};

/// Nothing unless the two markers lie as they would on one plane, which they do not in the wrong layout.
std::optional<Vec2d> cornerBetween(const CornerMarkers& markers) {
    const cv::Mat homography =
        markers.onBoard.size() == 8 ? cv::findHomography(markers.onBoard, markers.inPicture) : cv::Mat();
    if (homography.empty()) {
        return std::nullopt;
    }
    MarkerOutline fitted;
    cv::perspectiveTransform(markers.onBoard, fitted, homography);
    const double markerPx = cv::norm(markers.inPicture[0] - markers.inPicture[2]) / std::numbers::sqrt2;
    if (!(cv::norm(fitted, markers.inPicture, cv::NORM_INF) < 1 + 0.08 * markerPx)) {
        return std::nullopt;
    }
    return Vec2d(homography.at<double>(0, 2), homography.at<double>(1, 2)) / homography.at<double>(2, 2);
}

std::vector<BoardPoint> cornersInLayout(const std::vector<int>& numbers, const std::vector<MarkerOutline>& outlines,
                                        const Board& board, bool startsWhite) {
    const std::vector<Eigen::Vector2i> squares = markerSquares(board, startsWhite);
    const std::array<cv::Point, 4> clockwise{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    const cv::Point2f half(0.5F, 0.5F);
    const cv::Rect grid(0, 0, board.columns - 1, board.rows - 1);
    std::map<int, CornerMarkers> byCorner;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (numbers[i] >= std::ssize(squares)) {
            continue;
        }
        for (const cv::Point& side : clockwise) {
            const cv::Point corner = cv::Point(squares[numbers[i]].x() - 1, squares[numbers[i]].y() - 1) + side;
            for (std::size_t k = 0; k < 4 && grid.contains(corner); ++k) {
                CornerMarkers& markers = byCorner[corner.y * grid.width + corner.x];
                markers.onBoard.push_back(half - cv::Point2f(side) +
                                          (cv::Point2f(clockwise[k]) - half) * (board.markerM / board.spacingM));
                markers.inPicture.push_back(outlines[i][k]);
            }
        }
    }
    std::vector<BoardPoint> points;
    for (const auto& [index, markers] : byCorner) {
        if (const std::optional<Vec2d> pixel = cornerBetween(markers)) {
            points.push_back({index, *pixel});
        }
    }
    return points;
}

} // namespace

std::vector<BoardPoint> charucoCorners(const cv::Mat& grey, const Board& board) {
    const auto dictionary = static_cast<int>(markerDictionaries().indexOf(QString::fromStdString(board.dictionary)));
    std::vector<int> numbers;
    std::vector<MarkerOutline> outlines;
    cv::aruco::detectMarkers(grey, cv::aruco::getPredefinedDictionary(dictionary), outlines, numbers);
    const std::vector<BoardPoint> current = cornersInLayout(numbers, outlines, board, false);
    const std::vector<BoardPoint> older =
        board.rows % 2 == 0 ? cornersInLayout(numbers, outlines, board, true) : std::vector<BoardPoint>();
    return older.size() > current.size() ? older : current;
}

} // namespace penumbra
