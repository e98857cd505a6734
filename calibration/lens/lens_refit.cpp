#include "calibration/lens/lens_refit.h"

#include <Eigen/Cholesky>
#include <opencv2/calib3d.hpp>

#include <limits>

namespace penumbra {
namespace {

struct RayAtPixel {
    Vec3d ray;
    Vec2d pixel;
};

/// Rays across the picture, but for those parts of it that the coefficients do not reach.
std::vector<RayAtPixel> foreignRays(const Lens& ideal, const std::vector<double>& coefficients) {
    constexpr int steps = 24;
    std::vector<cv::Point2d> grid;
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            grid.emplace_back((ideal.width - 1.0) * column / steps, (ideal.height - 1.0) * row / steps);
        }
    }
    const cv::Matx33d matrix(ideal.fx, 0, ideal.cx, 0, ideal.fy, ideal.cy, 0, 0, 1);
    std::vector<cv::Point2d> onPlane;
    cv::undistortPoints(grid, onPlane, matrix, coefficients, cv::noArray(), cv::noArray(),
                        {cv::TermCriteria::COUNT, 200, 0});
    std::vector<cv::Point3d> rays;
    cv::convertPointsToHomogeneous(onPlane, rays);
    std::vector<cv::Point2d> pixels;
    cv::projectPoints(rays, cv::Vec3d(), cv::Vec3d(), matrix, coefficients, pixels);
    std::vector<RayAtPixel> found;
    for (std::size_t i = 0; i < grid.size(); ++i) {
        if (cv::norm(pixels[i] - grid[i]) < 1) {
            found.push_back({{rays[i].x, rays[i].y, 1}, {pixels[i].x, pixels[i].y}});
        }
    }
    return found;
}

/// Both models are linear in their coefficients, and stay so with a factor on the focal length.
LensRefit refitAs(LensModel model, const Lens& ideal, const std::vector<RayAtPixel>& samples) {
    Eigen::Matrix<double, 6, 6> normal = Eigen::Matrix<double, 6, 6>::Identity() * 1e-14;
    Eigen::Vector<double, 6> right = Eigen::Vector<double, 6>::Zero();
    for (const auto& [ray, pixel] : samples) {
        Eigen::Matrix<double, 2, 6> terms;
        terms.col(5) = bendRay(model, std::array<double, 5>{}.data(), ray);
        for (int i = 0; i < 5; ++i) {
            std::array<double, 5> unit{};
            unit[i] = 1;
            terms.col(i) = bendRay(model, unit.data(), ray) - terms.col(5);
        }
        normal += terms.transpose() * terms;
        right += terms.transpose() * Vec2d((pixel.x() - ideal.cx) / ideal.fx, (pixel.y() - ideal.cy) / ideal.fy);
    }
    const Eigen::Vector<double, 6> solution = normal.ldlt().solve(right);
    LensRefit refit{ideal};
    refit.lens.model = model;
    refit.lens.fx *= solution[5];
    refit.lens.fy *= solution[5];
    for (int i = 0; i < 5; ++i) {
        refit.lens.distortion[i] = solution[i] / solution[5];
    }
    for (const auto& [ray, pixel] : samples) {
        const double errorPx = (refit.lens.project(ray) - pixel).norm();
        refit.rmsPx += errorPx * errorPx / static_cast<double>(samples.size());
        refit.worstPx = std::max(refit.worstPx, errorPx);
    }
    refit.rmsPx = std::sqrt(refit.rmsPx);
    return refit;
}

} // namespace

LensRefit refitLens(const Lens& ideal, const std::vector<double>& coefficients) {
    const std::vector<RayAtPixel> samples = foreignRays(ideal, coefficients);
    if (samples.size() < 100) {
        return {ideal, std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    }
    const LensRefit pinhole = refitAs(LensModel::Pinhole, ideal, samples);
    const LensRefit fisheye = refitAs(LensModel::Fisheye, ideal, samples);
    return fisheye.rmsPx < pinhole.rmsPx / 2 ? fisheye : pinhole;
}

} // namespace penumbra
