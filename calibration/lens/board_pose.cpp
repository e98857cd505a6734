#include "calibration/lens/board_pose.h"

#include "calibration/lens/board.h"

#include <Eigen/Eigenvalues>
#include <Eigen/SVD>

#include <limits>

namespace penumbra {
namespace {

struct PlaceSpread {
    Vec2d mean = Vec2d::Zero();
    Eigen::Matrix2d covariance = Eigen::Matrix2d::Zero();
};

PlaceSpread spreadOnBoard(const std::vector<BoardPoint>& points, const std::vector<Vec2d>& placesM) {
    PlaceSpread spread;
    for (const BoardPoint& point : points) {
        spread.mean += placesM[point.index] / points.size();
        spread.covariance += placesM[point.index] * placesM[point.index].transpose() / points.size();
    }
    spread.covariance -= spread.mean * spread.mean.transpose();
    return spread;
}

/// How badly the lens suits the view, in a way that lets no single view rule.
double startingMisfit(const std::vector<BoardPoint>& points, const std::vector<Vec2d>& placesM, const Lens& lens) {
    const Pose pose = cameraFromBoard(points, placesM, lens);
    double sum = 0;
    for (const BoardPoint& point : points) {
        const Vec2d& place = placesM[point.index];
        sum += (lens.project(pose * Vec3d(place.x(), place.y(), 0)) - point.pixel).squaredNorm();
    }
    return std::log(1 + sum / static_cast<double>(points.size()));
}

} // namespace

bool fixesPose(const std::vector<BoardPoint>& points, const std::vector<Vec2d>& placesM) {
    const Eigen::Matrix2d covariance = spreadOnBoard(points, placesM).covariance;
    return points.size() >= 6 && covariance.determinant() > 0.005 * covariance.trace() * covariance.trace();
}

Pose cameraFromBoard(const std::vector<BoardPoint>& points, const std::vector<Vec2d>& placesM, const Lens& lens) {
    const auto [mean, covariance] = spreadOnBoard(points, placesM);
    const double unitM = std::sqrt(covariance.trace());
    // The homography takes each place to a multiple of its ray: what lies across the ray is to vanish.
    Eigen::Matrix<double, 9, 9> normal = Eigen::Matrix<double, 9, 9>::Zero();
    Vec3d ahead = Vec3d::Zero();
    for (const BoardPoint& point : points) {
        const Vec3d ray = lens.ray(point.pixel);
        const Vec3d place = ((placesM[point.index] - mean) / unitM).homogeneous();
        const Eigen::Matrix3d across = Eigen::Matrix3d::Identity() - ray * ray.transpose();
        for (Eigen::Index i = 0; i < 3; ++i) {
            for (Eigen::Index j = 0; j < 3; ++j) {
                normal.block<3, 3>(3 * i, 3 * j) += place[i] * place[j] * across;
            }
        }
        ahead += ray;
    }
    Eigen::Matrix3d homography =
        Eigen::SelfAdjointEigenSolver<decltype(normal)>(normal).eigenvectors().col(0).reshaped(3, 3);
    homography *= homography.col(2).dot(ahead) < 0 ? -1 : 1;

    Eigen::Matrix3d axes = homography;
    axes.col(2).setZero();
    const Eigen::JacobiSVD<Eigen::Matrix3d> svd(axes, Eigen::ComputeFullU | Eigen::ComputeFullV);
    axes = svd.matrixU() * svd.matrixV().transpose();
    axes.col(2) = axes.col(0).cross(axes.col(1));
    Pose pose = Pose::Identity();
    pose.linear() = axes;
    pose.translation() = homography.col(2) * unitM / svd.singularValues().head<2>().mean() - axes.leftCols<2>() * mean;
    return pose;
}

Lens startingLens(const std::vector<BoardView>& views, const Board& board, LensModel model) {
    const std::vector<Vec2d> placesM = boardPoints(board);
    // Some points of some views are enough. The stride is prime, so as not to stay in one column.
    std::vector<std::vector<BoardPoint>> samples;
    for (std::size_t v = 0; v < views.size(); v += 1 + views.size() / 12) {
        std::vector<BoardPoint>& sample = samples.emplace_back();
        for (std::size_t i = 0; i < std::min<std::size_t>(views[v].points.size(), 20); ++i) {
            sample.push_back(views[v].points[i * 7919 % views[v].points.size()]);
        }
    }
    const int width = views.front().width;
    const int height = views.front().height;
    Lens best{width, height, 1.0 * width, 1.0 * width, (width - 1) / 2.0, (height - 1) / 2.0, {}, model};
    double least = std::numeric_limits<double>::infinity();
    const auto consider = [&](double focalPx) {
        Lens lens = best;
        lens.fx = lens.fy = focalPx;
        double misfit = 0;
        for (const std::vector<BoardPoint>& sample : samples) {
            misfit += startingMisfit(sample, placesM, lens);
        }
        if (misfit < least) {
            least = misfit;
            best = lens;
        }
    };
    for (int step = 0; step < 12; ++step) {
        consider(0.12 * std::max(width, height) * std::pow(1.6, step));
    }
    for (const double factor : {1.26, 1.12, 1.06}) {
        const double focalPx = best.fx;
        consider(focalPx * factor);
        consider(focalPx / factor);
    }
    return best;
}

} // namespace penumbra
