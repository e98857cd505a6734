#include "calibration/lens/straightening.h"

#include <QPainter>
#include <opencv2/imgproc.hpp>

namespace penumbra {
namespace {

QSize straightenedSize(const Lens& lens) {
    const QSize whole(lens.width, lens.height);
    return whole.scaled(whole.boundedTo({1280, 1280}), Qt::KeepAspectRatio).expandedTo({1, 1});
}

} // namespace

QImage straightenedPicture(const QImage& picture, const Lens& lens) {
    const QSize size = straightenedSize(lens);
    const Eigen::Array2d half = Eigen::Array2d(size.width(), size.height()) / 2;
    const Eigen::Array2d shrink = 2 * half / Eigen::Array2d(lens.width, lens.height);
    // Beyond the rays at the picture's rim the distortion may fold back, and show the picture a second time.
    double reach = 0;
    double stepPerPx = 0;
    for (const double x : {0.0, 0.5, 1.0}) {
        for (const double y : {0.0, 0.5, 1.0}) {
            const Eigen::Array2d place = lens.unproject({x * lens.width - 0.5, y * lens.height - 0.5}).head<2>();
            reach = std::max(reach, place.matrix().norm());
            stepPerPx = std::max(stepPerPx, (place.abs() / half).maxCoeff());
        }
    }
    stepPerPx = std::min(stepPerPx, std::tan(radians(60.0)) / half.maxCoeff());

    cv::Mat_<cv::Point2f> sources(size.height(), size.width());
    for (int y = 0; y < sources.rows; ++y) {
        for (int x = 0; x < sources.cols; ++x) {
            const Vec2d place = (Eigen::Array2d(x, y) + 0.5 - half) * stepPerPx;
            const Eigen::Array2d source = (lens.project(place.homogeneous()).array() + 0.5) * shrink - 0.5;
            sources(y, x) = place.norm() <= reach ? cv::Point2d(source.x(), source.y()) : cv::Point2d(-9, -9);
        }
    }
    QImage bent =
        picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).convertToFormat(QImage::Format_RGB32);
    QImage straight(size, QImage::Format_RGB32);
    cv::remap(cv::Mat(sources.size(), CV_8UC4, bent.bits()), cv::Mat(sources.size(), CV_8UC4, straight.bits()), sources,
              cv::noArray(), cv::INTER_LINEAR, cv::BORDER_CONSTANT, {20, 20, 20, 255});
    return straight;
}

QImage gridThrough(const Lens& lens) {
    QImage picture(straightenedSize(lens), QImage::Format_RGB32);
    picture.fill(Qt::darkGray);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(1.0 * picture.width() / lens.width, 1.0 * picture.height() / lens.height);
    painter.setPen(QPen(Qt::white, lens.width / 400.0));
    constexpr int lines = 16;
    constexpr int pieces = 3;
    const double step = 1.6 * lens.width / lens.fx / lines;
    for (int line = -lines; line <= lines; ++line) {
        for (const bool upright : {false, true}) {
            std::optional<Vec2d> from;
            for (int piece = -lines * pieces; piece <= lines * pieces; ++piece) {
                const Vec2d place(step * piece / pieces, step * line);
                const std::optional<Vec2d> to = lens.pixelOf((upright ? place.reverse().eval() : place).homogeneous());
                if (from && to) {
                    painter.drawLine(QLineF(from->x(), from->y(), to->x(), to->y()));
                }
                from = to;
            }
        }
    }
    return picture;
}

} // namespace penumbra
