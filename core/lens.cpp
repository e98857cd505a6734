#include "core/lens.h"

namespace penumbra {
namespace {

/// The ray at a place on the plane where a model's distortion is nearly even: at z = 1, or at its angle from the axis.
Vec3d rayAt(LensModel model, const Vec2d& place) {
    if (model == LensModel::Pinhole) {
        return place.homogeneous();
    }
    const double angle = std::max(place.norm(), 1e-12);
    return {place.x() * std::sin(angle) / angle, place.y() * std::sin(angle) / angle, std::cos(angle)};
}

} // namespace

Lens Lens::withoutDistortion() const {
    Lens ideal = *this;
    ideal.distortion = {};
    ideal.model = LensModel::Pinhole;
    return ideal;
}

Vec2d Lens::project(const Vec3d& inCamera) const {
    const Vec2d bent = bendRay(model, distortion.data(), inCamera);
    return {fx * bent.x() + cx, fy * bent.y() + cy};
}

std::optional<Vec2d> Lens::pixelOf(const Vec3d& inCamera) const {
    if (model == LensModel::Pinhole && !(inCamera.z() > 0)) {
        return std::nullopt;
    }
    const Vec2d pixel = project(inCamera);
    const bool sameRay = !distorts() || (ray(pixel) - inCamera.normalized()).norm() < 1e-5;
    return sameRay ? std::optional(pixel) : std::nullopt;
}

Vec3d Lens::ray(const Vec2d& pixel) const {
    const Vec2d target((pixel.x() - cx) / fx, (pixel.y() - cy) / fy);
    const auto bend = [this](const Vec2d& place) { return bendRay(model, distortion.data(), rayAt(model, place)); };
    // Newton's method from the centre, taking only steps that come closer, so that it stays on the near side of a fold.
    Vec2d p = Vec2d::Zero();
    Vec2d miss = target;
    for (int iteration = 0; iteration < 30 && miss.squaredNorm() > 1e-22; ++iteration) {
        constexpr double h = 1e-6;
        const Vec2d here = bend(p);
        Eigen::Matrix2d jacobian;
        jacobian << (bend(p + Vec2d(h, 0)) - here) / h, (bend(p + Vec2d(0, h)) - here) / h;
        Vec2d step = jacobian.inverse() * miss;
        int halvings = 0;
        for (; halvings < 20 && !((target - bend(p + step)).norm() < miss.norm()); ++halvings) {
            step /= 2;
        }
        if (halvings == 20) {
            break;
        }
        p += step;
        miss = target - bend(p);
    }
    return rayAt(model, p).normalized();
}

Vec3d Lens::unproject(const Vec2d& pixel) const {
    const Vec3d unit = ray(pixel);
    const double leastDepth = model == LensModel::Fisheye ? unit.head<2>().norm() / std::tan(radians(85.0)) : 0;
    return (unit.head<2>() / std::max({unit.z(), leastDepth, 1e-12})).homogeneous();
}

} // namespace penumbra
