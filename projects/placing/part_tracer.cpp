#include "projects/placing/part_tracer.h"

namespace penumbra {
namespace {

constexpr double leastSideMetres = 0.005;

double sideways(const Vec3d& from, const Vec3d& to, const Vec3d& point) {
    return (to - from).normalized().cross(point - from).z();
}

} // namespace

std::optional<Vec3d> PartTracer::pointAt(const TracePointer& pointer) const {
    const Vec3d up = Vec3d::UnitZ();
    const SightLine sight = pointer.vantage.sightLine(pointer.pixel);
    if (points_.empty()) {
        return pointer.corner    ? pointer.corner
               : pointer.surface ? pointer.surface
                                 : meetPlane(sight, Vec3d::Zero(), up);
    }
    const Vec3d& last = points_.back();
    if (!wantsHeight()) {
        // A corner at another level only seems to be under the pointer.
        const bool snaps = pointer.corner && std::abs(pointer.corner->z() - last.z()) < 0.02;
        const std::optional<Vec3d> point = snaps ? pointer.corner : meetPlane(sight, last, up);
        if (point && points_.size() == 2 && shape_ != Shape::Cylinder) {
            // The third click gives only the depth, so it goes to the corner that it makes.
            const Vec3d& end = (*point - last).norm() < (*point - points_[0]).norm() ? last : points_[0];
            return end + up.cross(last - points_[0]).normalized() * sideways(points_[0], last, *point);
        }
        return point ? std::optional(Vec3d(point->x(), point->y(), last.z())) : std::nullopt;
    }
    // The top can be given above any point of the foot, as some are hidden or out of the picture.
    std::optional<Vec3d> top;
    double nearest = std::numeric_limits<double>::infinity();
    for (const Vec3d& point : points_) {
        if (const std::optional<double> height = distanceAlong(pointer.vantage, pointer.pixel, point, up)) {
            const Vec3d above = point + *height * up;
            if (const double miss = (pointer.vantage.towards(above) - sight.direction()).norm(); miss < nearest) {
                nearest = miss;
                top = above;
            }
        }
    }
    if (top && pointer.corner && (*pointer.corner - *top).norm() < 20 * pointer.vantage.metresPerPixel(*top)) {
        top->z() = pointer.corner->z();
    }
    return top;
}

bool PartTracer::add(const Vec3d& point, const Vec3d& eye) {
    const double extent = points_.empty()       ? 1
                          : wantsHeight()       ? point.z() - points_[0].z()
                          : points_.size() == 1 ? (point - points_[0]).norm()
                                                : sideways(points_[0], points_[1], point);
    if (done() || !(std::abs(extent) >= leastSideMetres)) {
        return false;
    }
    points_.push_back(point);
    eye_ = eye;
    return true;
}

void PartTracer::takeBack() {
    if (!points_.empty()) {
        points_.pop_back();
    }
}

Placement PartTracer::foot() const {
    const Vec3d side = points_[1] - points_[0];
    const Vec3d middle = points_[0] + side / 2;
    const Vec3d left = Vec3d::UnitZ().cross(side.normalized());
    const double angleDeg = degrees(std::atan2(side.y(), side.x()));
    if (shape_ == Shape::Wall) {
        // Its face is on its right.
        const bool facesEye = sideways(points_[0], points_[1], eye_) < 0;
        return {middle, {0, 0, std::remainder(angleDeg + (facesEye ? 0 : 180), 360)}, {side.norm(), 1, 1}};
    }
    const double depth = sideways(points_[0], points_[1], points_[2]);
    if (shape_ == Shape::Cylinder) {
        const Vec3d centre =
            middle + left * ((points_[2] - middle).squaredNorm() - side.squaredNorm() / 4) / (2 * depth);
        const double diameter = 2 * (points_[0] - centre).norm();
        return {centre, Vec3d::Zero(), {diameter, diameter, 1}};
    }
    return {middle + left * depth / 2, {0, 0, angleDeg}, {side.norm(), std::abs(depth), 1}};
}

std::optional<PlacedModel> PartTracer::part() const {
    if (points_.size() < footPoints()) {
        return std::nullopt;
    }
    Placement placement = foot();
    if (shape_ != Shape::Floor) {
        const double height = points_.back().z() - points_.front().z();
        placement.scale.z() = std::abs(height);
        placement.position.z() += std::min(height, 0.0);
    }
    return PlacedModel{.placement = placement, .shape = shape_};
}

PlacedModel standardPart(Shape shape, const Vec3d& position) {
    const Vec3d size = shape == Shape::Floor  ? Vec3d(4, 4, 1)
                       : shape == Shape::Wall ? Vec3d(4, 1, 2.5)
                                              : Vec3d(0.5, 0.5, 1);
    return {.placement = {.position = position, .scale = size}, .shape = shape};
}

} // namespace penumbra
