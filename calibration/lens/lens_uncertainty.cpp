#include "calibration/lens/lens_uncertainty.h"

#include "core/quantile.h"

#include <Eigen/Cholesky>

#include <limits>

namespace penumbra {
namespace {

/// How much the residuals of neighbours on the board agree: 0 for noise, and nearer 1 for a board that flexed.
double neighbourAgreement(const LensBundle& bundle) {
    const double stepM = (bundle.printedM[1] - bundle.printedM[0]).norm();
    double products = 0;
    double squares = 1e-30;
    for (const BundleView& view : bundle.views) {
        for (std::size_t i = 1; i < view.points.size(); ++i) {
            const BoardPoint& before = view.points[i - 1];
            if ((bundle.printedM[view.points[i].index] - bundle.printedM[before.index]).norm() < 1.01 * stepM) {
                const Vec2d one = bundle.residualPx(view, before);
                const Vec2d other = bundle.residualPx(view, view.points[i]);
                products += one.dot(other);
                squares += (one.squaredNorm() + other.squaredNorm()) / 2;
            }
        }
    }
    return std::clamp(products / squares, 0.0, 0.8);
}

Eigen::Matrix<double, 2, 3> byCameraTurn(const ProjectedPoint& projected, const Vec3d& inCamera) {
    return -projected.byPoint.rowwise().cross(inCamera);
}

/// For each number of the lens, the turn of the camera that is most like a change in it, where the board was seen.
Eigen::Matrix<double, 3, 9> turnsLikeLens(const LensBundle& bundle) {
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Eigen::Matrix<double, 3, 9> right = Eigen::Matrix<double, 3, 9>::Zero();
    for (const BundleView& view : bundle.views) {
        for (const BoardPoint& point : view.points) {
            const Vec3d inCamera = view.cameraFromBoard * bundle.pointsM[point.index];
            const ProjectedPoint projected =
                projectWithDerivatives(bundle.lens.model, numbersOf(bundle.lens), inCamera);
            const Eigen::Matrix<double, 2, 3> byTurn = byCameraTurn(projected, inCamera);
            normal += byTurn.transpose() * byTurn;
            right += byTurn.transpose() * projected.byLens;
        }
    }
    return normal.ldlt().solve(right);
}

/// A fish-eye's picture is taken to end near 90 degrees off the axis, unless the board was seen further out.
double pictureRadiusPx(const LensBundle& bundle) {
    if (bundle.lens.model == LensModel::Pinhole) {
        return std::numeric_limits<double>::infinity();
    }
    double radiusPx = 1.45 * bundle.lens.fx;
    for (const BundleView& view : bundle.views) {
        for (const BoardPoint& point : view.points) {
            radiusPx = std::max(radiusPx, (point.pixel - Vec2d(bundle.lens.cx, bundle.lens.cy)).norm());
        }
    }
    return radiusPx;
}

} // namespace

LensCovariance lensCovariance(const LensBundle& bundle) {
    const std::vector<double> errors = bundle.errorsPx();
    const double squares = Eigen::VectorXd::Map(errors.data(), std::ssize(errors)).squaredNorm();
    // No detector is better than this, however well a few points happen to fit.
    constexpr double leastNoisePx = 0.005;
    const double variance = std::max(squares / std::max<double>(2 * std::ssize(errors) - bundle.unknownCount(), 1),
                                     leastNoisePx * leastNoisePx);
    // Errors that neighbours share average out less: by this factor along each of the board's two axes.
    const double agreement = neighbourAgreement(bundle);
    const double sharing = (1 + agreement) / (1 - agreement);
    return unitCovariance(bundle) * variance * sharing * sharing;
}

LensUncertainty lensUncertainty(const LensBundle& bundle, const LensCovariance& covariance) {
    const Lens& lens = bundle.lens;
    const Eigen::Matrix<double, 3, 9> turns = turnsLikeLens(bundle);
    const double radiusPx = pictureRadiusPx(bundle);
    PictureMap map(lens.width, lens.height);
    std::vector<double> inPicture;
    for (int row = 0; row < map.cells.height; ++row) {
        for (int column = 0; column < map.cells.width; ++column) {
            const Vec2d pixel = map.pixelAt(column, row);
            if ((pixel - Vec2d(lens.cx, lens.cy)).norm() > radiusPx) {
                map.cells.at(column, row) = -1;
                continue;
            }
            const Vec3d ray = lens.ray(pixel);
            const ProjectedPoint projected = projectWithDerivatives(lens.model, numbersOf(lens), ray);
            const Eigen::Matrix<double, 2, 9> byLens = projected.byLens - byCameraTurn(projected, ray) * turns;
            const double variance = (byLens * covariance * byLens.transpose()).trace();
            const bool known = (projected.pixel - pixel).norm() < 0.01 && variance >= 0;
            inPicture.push_back(known ? std::sqrt(variance) : std::numeric_limits<double>::infinity());
            map.cells.at(column, row) = inPicture.back();
        }
    }
    return {map, quantile(inPicture, 0.5), quantile(inPicture, 0.95)};
}

} // namespace penumbra
