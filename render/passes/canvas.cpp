#include "render/passes/canvas.h"

#include "render/passes/shadow_tiles.h"

namespace penumbra {
namespace {

using Box2 = Eigen::AlignedBox2f;

/// Endless if the view reaches behind the canvas.
Box2 boxSeen(const Mat3& pixelFromRay, const FieldOfView& view, const Pose& cameraFromWorld) {
    const Mat3 pixelFromCamera = pixelFromRay * cameraFromWorld.linear().transpose().cast<float>();
    Box2 box;
    for (const Vec3& ray : view.rim()) {
        const Vec3 pixel = pixelFromCamera * ray;
        if (pixel.z() < 1e-3F) {
            return {Vec2::Constant(-1e6F), Vec2::Constant(1e6F)};
        }
        box.extend(pixel.hnormalized());
    }
    // Rounding must not add a row to a view that ends exactly on a pixel's edge.
    const Vec2 slack = Vec2::Constant(0.05F);
    return {box.min() + slack, box.max() - slack};
}

/// Andrew's monotone chain.
Polygon convexHull(Polygon points) {
    std::ranges::sort(points, {}, [](const Vec2& p) { return std::pair(p.x(), p.y()); });
    Polygon hull;
    for (int half = 0; half < 2 && points.size() > 2; ++half) {
        const std::size_t start = hull.size();
        for (const Vec2& point : points) {
            while (hull.size() >= start + 2) {
                const Vec2d a = (hull.back() - hull[hull.size() - 2]).cast<double>();
                const Vec2d b = (point - hull.back()).cast<double>();
                if (a.x() * b.y() > a.y() * b.x()) {
                    break;
                }
                hull.pop_back();
            }
            hull.push_back(point);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

/// The part of a convex polygon in which `sign * (point[axis] - limit)` is not negative.
Polygon clipped(const Polygon& polygon, int axis, float limit, float sign) {
    Polygon kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2& a = polygon[i];
        const Vec2& b = polygon[(i + 1) % polygon.size()];
        const bool inside = sign * (a[axis] - limit) >= 0;
        if (inside) {
            kept.push_back(a);
        }
        if (inside != (sign * (b[axis] - limit) >= 0)) {
            kept.emplace_back(a + (b - a) * (limit - a[axis]) / (b[axis] - a[axis]));
        }
    }
    return kept;
}

} // namespace

Rect boundsOf(const Polygon& polygon) {
    Box2 box;
    for (const Vec2& point : polygon) {
        box.extend(point);
    }
    return Rect::around(box);
}

Polygon reduced(Polygon polygon, int step) {
    for (Vec2& point : polygon) {
        point /= step;
    }
    return polygon;
}

std::array<Vec3, 8> cornersOf(const Box& box, const Affine& worldFromBox) {
    std::array<Vec3, 8> corners;
    for (int i = 0; i < 8; ++i) {
        corners.at(i) = worldFromBox * box.corner(static_cast<Box::CornerType>(i));
    }
    return corners;
}

FieldOfView::FieldOfView(const Lens& lens) : lens_(lens) {
    constexpr int steps = 8;
    const Vec2d size(lens.width, lens.height);
    for (int i = 0; i <= steps; ++i) {
        const double t = static_cast<double>(i) / steps;
        for (const Vec2d& uv : {Vec2d(t, 0), Vec2d(t, 1), Vec2d(0, t), Vec2d(1, t)}) {
            rim_.push_back(rayThrough(uv.cwiseProduct(size) - Vec2d::Constant(0.5)));
        }
    }
}

Vec3 FieldOfView::rayThrough(const Vec2d& pixel) const {
    const Vec2d ray = lens_.unproject(pixel).head<2>();
    // Far outside its calibration a lens model can run away, and a fish-eye's rim lies beyond any plane.
    const double limit = std::min(2 * lens_.withoutDistortion().unproject(pixel).head<2>().norm(),
                                  lens_.model == LensModel::Fisheye ? std::tan(radians(75.0)) : 1e9);
    return (ray * std::min(1.0, limit / std::max(ray.norm(), 1e-9))).homogeneous().cast<float>();
}

Canvas::Canvas(const FieldOfView& view, const Pose& anchor, std::span<const Pose> poses, float scale)
    : eye_(eyeOf(anchor)) {
    constexpr float longestSide = 8192;
    constexpr float mostViews = 3.5F;
    const Lens& lens = view.lens();
    Eigen::Matrix3d intrinsics;
    intrinsics << lens.fx, 0, lens.cx + 0.5, 0, lens.fy, lens.cy + 0.5, 0, 0, 1;
    pixelFromRay_ = (intrinsics * anchor.linear()).cast<float>();
    Box2 all;
    for (const Pose& pose : poses) {
        all.extend(boxSeen(pixelFromRay_, view, pose));
    }
    if (all.volume() > mostViews * boxSeen(pixelFromRay_, view, anchor).volume()) {
        return;
    }
    scale = std::min(scale, longestSide / all.sizes().maxCoeff());
    // A whole number of every sampling pattern's periods, so that the margin does not change the picture.
    constexpr float period = 24;
    const Vec2 origin = (all.min() * scale / period).array().floor() * period;
    pixelFromRay_ = (Eigen::Translation2f(-origin) * Eigen::Scaling(scale)).matrix() * pixelFromRay_;
    const Vec2 size = ((all.max() * scale - origin) / ShadowTiles::side).array().ceil() * ShadowTiles::side;
    rect_ = {0, 0, static_cast<int>(size.x()), static_cast<int>(size.y())};
    pixelAngle_ = 1 / (scale * static_cast<float>(std::min(lens.fx, lens.fy)));
}

Mat4 Canvas::clipFromWorld(const Rect& part) const {
    const Mat3 clipFromRay = (Eigen::Translation2f(-1, -1) * Eigen::Scaling(Vec2(2 * part.size().cwiseInverse())) *
                              Eigen::Translation2f(-part.origin()))
                                 .matrix() *
                             pixelFromRay_;
    Eigen::Matrix<float, 3, 4> fromWorld;
    fromWorld << clipFromRay, -clipFromRay * eye_;
    return (Mat4() << fromWorld.topRows<2>(), 0, 0, 0, nearPlane, fromWorld.row(2)).finished();
}

bool Canvas::standsAt(const Vec3& eye) const {
    return !rect_.empty() && (eye - eye_).norm() < 5e-5F + 1e-6F * eye_.norm();
}

bool Canvas::holds(const FieldOfView& view, const Pose& cameraFromWorld) const {
    const Rect seen = Rect::around(boxSeen(pixelFromRay_, view, cameraFromWorld));
    return standsAt(eyeOf(cameraFromWorld)) && (seen & rect_) == seen;
}

Rect Canvas::partSeen(const FieldOfView& view, const Pose& cameraFromWorld) const {
    return Rect::around(boxSeen(pixelFromRay_, view, cameraFromWorld)).grown(4) & rect_;
}

Polygon Canvas::outline(std::span<const Vec3> corners) const {
    std::vector<Vec3> projected;
    for (const Vec3& corner : corners) {
        projected.emplace_back(pixelFromRay_ * (corner - eye_));
    }
    Polygon points;
    for (const Vec3& front : projected) {
        if (front.z() < nearPlane) {
            continue;
        }
        points.emplace_back(front.hnormalized());
        for (const Vec3& back : projected) {
            if (back.z() < nearPlane) {
                points.emplace_back(
                    (front + (back - front) * (front.z() - nearPlane) / (front.z() - back.z())).hnormalized());
            }
        }
    }
    Polygon hull = convexHull(std::move(points));
    for (int axis = 0; axis < 2; ++axis) {
        hull = clipped(clipped(hull, axis, 0, 1), axis, rect_.size()[axis], -1);
    }
    return hull;
}

} // namespace penumbra
