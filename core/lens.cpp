#include "core/lens.h"

namespace penumbra {
namespace {

Vec2d distort(const std::array<double, 5>& coefficients, const Vec2d& p) {
    const auto [k1, k2, p1, p2, k3] = coefficients;
    const double r2 = p.squaredNorm();
    const double xy = 2 * p.x() * p.y();
    return p * (1 + r2 * (k1 + r2 * (k2 + r2 * k3))) +
           Vec2d(p1 * xy + p2 * (r2 + 2 * p.x() * p.x()), p1 * (r2 + 2 * p.y() * p.y()) + p2 * xy);
}

} // namespace

Lens Lens::withoutDistortion() const {
    Lens ideal = *this;
    ideal.distortion = {};
    return ideal;
}

Vec2d Lens::project(const Vec3d& inCamera) const {
    const Vec2d bent = distort(distortion, inCamera.hnormalized());
    return {fx * bent.x() + cx, fy * bent.y() + cy};
}

Vec3d Lens::unproject(const Vec2d& pixel) const {
    const Vec2d target((pixel.x() - cx) / fx, (pixel.y() - cy) / fy);
    // Newton's method from the centre, taking only steps that come closer, so that it stays on the near side of a fold.
    Vec2d p = Vec2d::Zero();
    Vec2d miss = target;
    for (int iteration = 0; iteration < 30 && miss.squaredNorm() > 1e-22; ++iteration) {
        constexpr double h = 1e-6;
        const Vec2d here = distort(distortion, p);
        Eigen::Matrix2d jacobian;
        jacobian << (distort(distortion, p + Vec2d(h, 0)) - here) / h,
            (distort(distortion, p + Vec2d(0, h)) - here) / h;
        Vec2d step = jacobian.inverse() * miss;
        int halvings = 0;
        for (; halvings < 20 && !((target - distort(distortion, p + step)).norm() < miss.norm()); ++halvings) {
            step /= 2;
        }
        if (halvings == 20) {
            break;
        }
        p += step;
        miss = target - distort(distortion, p);
    }
    return p.homogeneous();
}

} // namespace penumbra
