#include "calibration/lens/picture_map.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace penumbra {

PictureMap::PictureMap(int width, int height) {
    const double sidePx = std::max(width, height) / 40.0;
    cells = {std::max(cvRound(width / sidePx), 1), std::max(cvRound(height / sidePx), 1), 0};
    cellPx = {1.0 * width / cells.width, 1.0 * height / cells.height};
}

void PictureMap::cover(const std::vector<BoardPoint>& points) {
    if (points.size() < 3) {
        return;
    }
    const auto toCv = [](const Vec2d& pixel) { return cv::Point2f(cv::Point2d(pixel.x(), pixel.y())); };
    std::vector<cv::Point2f> pixels(points.size());
    std::ranges::transform(points, pixels.begin(), toCv, &BoardPoint::pixel);
    std::vector<cv::Point2f> hull;
    cv::convexHull(pixels, hull);
    const cv::Rect2f near = cv::Rect2f(cv::boundingRect(hull)) - toCv(cellPx) + cv::Size2f(toCv(2 * cellPx));
    for (int row = 0; row < cells.height; ++row) {
        for (int column = 0; column < cells.width; ++column) {
            const cv::Point2f pixel = toCv(pixelAt(column, row));
            if (near.contains(pixel) && cv::pointPolygonTest(hull, pixel, true) > -cellPx.x() / 2) {
                ++cells.at(column, row);
            }
        }
    }
}

double PictureMap::shareCovered() const {
    const auto covered = std::ranges::count_if(cells.pixels, [](double views) { return views > 0; });
    return static_cast<double>(covered) / std::max<double>(covered + std::ranges::count(cells.pixels, 0.0), 1);
}

double pictureScale(int width, int height) {
    return std::max(1.0, std::hypot(width, height) / 1280);
}

} // namespace penumbra
