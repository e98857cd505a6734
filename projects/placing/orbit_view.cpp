#include "projects/placing/orbit_view.h"

#include <algorithm>

namespace penumbra {
namespace {

constexpr double nearestMetres = 0.02;
constexpr double farthestMetres = 20'000;

double focalPx(const OrbitView& view) {
    return 1.3 * view.sizePx.minCoeff();
}

/// In parallel projection the eye stands well back, so that coming nearer cuts nothing away.
double eyeDistance(const OrbitView& view) {
    return view.parallel ? 4 * view.distance + 200 : view.distance;
}

} // namespace

Vantage OrbitView::vantage() const {
    const double focal = focalPx(*this) / (parallel ? distance : 1);
    const Lens lens{
        static_cast<int>(sizePx.x()), static_cast<int>(sizePx.y()), focal, focal, sizePx.x() / 2, sizePx.y() / 2};
    return {lens, aimedCameraFromWorld(Vec3d::Zero(), aim).linear(), target - eyeDistance(*this) * directionOf(aim),
            parallel};
}

Mat4 OrbitView::clipFromWorld() const {
    const Vantage from = vantage();
    const double front = parallel ? 0 : distance / 50;
    const double back = parallel ? 2 * eyeDistance(*this) : 100 * distance + 200;
    Eigen::Matrix4d clipFromCamera = Eigen::Matrix4d::Zero();
    clipFromCamera(0, 0) = 2 * from.lens.fx / sizePx.x();
    clipFromCamera(1, 1) = -2 * from.lens.fy / sizePx.y();
    clipFromCamera(2, 2) = (parallel ? 2 : back + front) / (back - front);
    clipFromCamera(2, 3) = parallel ? -1 : -2 * back * front / (back - front);
    clipFromCamera(3, parallel ? 3 : 2) = 1;
    return (clipFromCamera * aimedCameraFromWorld(from.eye, aim).matrix()).cast<float>();
}

void OrbitView::orbit(const Vec2d& dragPx) {
    constexpr double degreesPerPixel = 0.4;
    aim = {std::remainder(aim.panDeg + degreesPerPixel * dragPx.x(), 360),
           std::clamp(aim.tiltDeg - degreesPerPixel * dragPx.y(), -90.0, 90.0)};
    parallel = false;
}

void OrbitView::pan(const Vec2d& dragPx) {
    target -= vantage().cameraFromWorld.transpose() * Vec3d(dragPx.x(), dragPx.y(), 0) * distance / focalPx(*this);
}

void OrbitView::zoom(const Vec2d& pixel, double steps) {
    const Vec2d offCentre = pixel - sizePx / 2;
    pan(-offCentre);
    distance = std::clamp(distance * std::pow(0.85, steps), nearestMetres, farthestMetres);
    pan(offCentre);
}

void OrbitView::frame(const Box& box) {
    if (box.isEmpty()) {
        return;
    }
    constexpr double filled = 0.85;
    target = box.center().cast<double>();
    const Eigen::Matrix3d turn = vantage().cameraFromWorld;
    double needed = box.sizes().isZero(0) ? 2 : nearestMetres;
    for (int index = 0; index < 8; ++index) {
        const Vec3d corner = turn * (box.corner(static_cast<Box::CornerType>(index)).cast<double>() - target);
        const double across =
            corner.head<2>().cwiseAbs().cwiseQuotient(filled * sizePx / 2).maxCoeff() * focalPx(*this);
        needed = std::max(needed, parallel ? across : across - corner.z());
    }
    distance = std::min(needed, farthestMetres);
}

} // namespace penumbra
