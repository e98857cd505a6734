#include "projects/placing/vantage.h"

namespace penumbra {

Vantage Vantage::ofPicture(const Lens& lens, const Pose& cameraFromWorld, const Vec2d& cornerPx, const Vec2d& scale) {
    Lens shown = lens;
    shown.fx *= scale.x();
    shown.fy *= scale.y();
    shown.cx = cornerPx.x() + (lens.cx + 0.5) * scale.x();
    shown.cy = cornerPx.y() + (lens.cy + 0.5) * scale.y();
    return {shown, cameraFromWorld.linear(), cameraFromWorld.inverse().translation()};
}

SightLine Vantage::sightLine(const Vec2d& pixel) const {
    if (parallel) {
        const Vec3d across((pixel.x() - lens.cx) / lens.fx, (pixel.y() - lens.cy) / lens.fy, 0);
        return {eye + cameraFromWorld.transpose() * across, cameraFromWorld.row(2).transpose()};
    }
    return {eye, cameraFromWorld.transpose() * lens.ray(pixel)};
}

std::optional<Vec2d> Vantage::pixelOf(const Vec3d& point) const {
    const Vec3d seen = cameraFromWorld * (point - eye);
    return parallel ? Vec2d(lens.cx + lens.fx * seen.x(), lens.cy + lens.fy * seen.y()) : lens.pixelOf(seen);
}

Vec3d Vantage::towards(const Vec3d& point) const {
    return parallel ? Vec3d(cameraFromWorld.row(2).transpose()) : (point - eye).normalized();
}

double Vantage::metresPerPixel(const Vec3d& point) const {
    return (parallel ? 1 : std::max(cameraFromWorld.row(2).dot(point - eye), 0.3 * (point - eye).norm())) / lens.fx;
}

void Vantage::addLine(std::vector<PixelLine>& lines, const Vec3d& from, const Vec3d& to) const {
    if (parallel) {
        lines.push_back({*pixelOf(from), *pixelOf(to)});
        return;
    }
    // Only directions count, and even steps of direction are even steps in the picture.
    Vec3d first = cameraFromWorld * towards(from);
    Vec3d last = cameraFromWorld * towards(to);
    if (lens.model == LensModel::Pinhole) {
        constexpr double nearest = 0.05;
        if (first.z() < last.z()) {
            std::swap(first, last);
        }
        if (first.z() <= nearest) {
            return;
        }
        if (last.z() < nearest) {
            last = (first + (last - first) * (first.z() - nearest) / (first.z() - last.z())).normalized();
        }
    }
    const int pieces = lens.distorts() ? 1 + static_cast<int>((last - first).norm() / radians(2.0)) : 1;
    std::optional<Vec2d> before = lens.pixelOf(first);
    for (int piece = 1; piece <= pieces; ++piece) {
        const std::optional<Vec2d> next = lens.pixelOf(first + (last - first) * piece / pieces);
        if (before && next) {
            lines.push_back({*before, *next});
        }
        before = next;
    }
}

std::optional<Vec3d> meetPlane(const SightLine& sight, const Vec3d& point, const Vec3d& normal) {
    const double slope = sight.direction().dot(normal);
    const double distance = (point - sight.origin()).dot(normal) / slope;
    return std::abs(slope) > 0.01 && distance > 0 ? std::optional<Vec3d>(sight.pointAt(distance)) : std::nullopt;
}

std::optional<double> distanceAlong(const Vantage& vantage, const Vec2d& pixel, const Vec3d& point, const Vec3d& axis) {
    // The sight line is first laid into the plane of the eye and the axis, so that a pointer beside the axis counts as
    // on it.
    const Vec3d beside = axis.cross(vantage.towards(point));
    if (beside.norm() < 0.02) {
        return std::nullopt;
    }
    const Vec3d normal = beside.normalized();
    const SightLine sight = vantage.sightLine(pixel);
    const Vec3d flat = (sight.direction() - normal * normal.dot(sight.direction())).normalized();
    const std::optional<Vec3d> met = meetPlane({sight.origin(), flat}, point, normal.cross(axis));
    return met ? std::optional((*met - point).dot(axis)) : std::nullopt;
}

} // namespace penumbra
