#include "projects/placing/gizmo.h"

#include <algorithm>

namespace penumbra {
namespace {

using Kind = GizmoHandle::Kind;

constexpr double gizmoPx = 80;

/// A ring that faces the eye less than this is worked like a wheel seen from its rim.
constexpr double leastFacing = 0.2;

double snapped(double value, double step) {
    return step > 0 ? step * std::round(value / step) : value;
}

double distanceToPath(const GizmoHandle& handle, const Vec2d& pixel) {
    const std::vector<Vec2d>& path = handle.path;
    double nearest = (path.front() - pixel).norm();
    int sides = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Vec2d along = path[i] - path[i - 1];
        const Vec2d off = pixel - path[i - 1];
        const double share = std::clamp(off.dot(along) / std::max(along.squaredNorm(), 1e-12), 0.0, 1.0);
        nearest = std::min(nearest, (off - share * along).norm());
        sides += along.x() * off.y() > along.y() * off.x() ? 1 : -1;
    }
    return handle.kind == Kind::Across && std::abs(sides) == 4 ? 0 : nearest;
}

} // namespace

std::vector<GizmoHandle> gizmoHandles(GizmoTool tool, const Vantage& vantage, const Affine& worldFromThing) {
    const Vec3d origin = worldFromThing.translation().cast<double>();
    const double size = gizmoPx * vantage.metresPerPixel(origin);
    const Vec3d sight = vantage.towards(origin);
    std::vector<GizmoHandle> handles;
    const auto add = [&](Kind kind, int axis, const Vec3d& direction, const std::vector<Vec3d>& offsets) {
        GizmoHandle handle{kind, axis, direction, {}};
        for (const Vec3d& offset : offsets) {
            const std::optional<Vec2d> pixel = vantage.pixelOf(origin + size * offset);
            if (!pixel) {
                return;
            }
            handle.path.push_back(*pixel);
        }
        handles.push_back(std::move(handle));
    };

    if (tool == GizmoTool::Scale) {
        add(Kind::Grow, 0, Vec3d::Zero(), {Vec3d::Zero()});
    }
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3d unit = tool == GizmoTool::Scale
                               ? Vec3d(worldFromThing.linear().col(axis).cast<double>().normalized())
                               : Vec3d::Unit(axis);
        const Vec3d u = Vec3d::Unit((axis + 1) % 3);
        const Vec3d v = Vec3d::Unit((axis + 2) % 3);
        if (tool == GizmoTool::Turn) {
            // Only the near half of a slanted ring, so that a click is never on two places of it.
            const bool whole = std::abs(unit.dot(sight)) > 0.95;
            const double nearSide = std::atan2(-v.dot(sight), -u.dot(sight));
            constexpr int pieces = 48;
            std::vector<Vec3d> ring;
            for (int i = 0; i <= pieces; ++i) {
                const double angle = nearSide + (whole ? 2 : 1) * std::numbers::pi * (i - pieces / 2.0) / pieces;
                ring.emplace_back(std::cos(angle) * u + std::sin(angle) * v);
            }
            add(Kind::Around, axis, unit, ring);
            continue;
        }
        if (unit.cross(sight).norm() > 0.25) {
            add(tool == GizmoTool::Move ? Kind::Along : Kind::Stretch, axis, unit, {0.18 * unit, unit});
        }
        if (tool == GizmoTool::Move && std::abs(unit.dot(sight)) > leastFacing) {
            add(Kind::Across, axis, unit,
                {0.3 * (u + v), 0.55 * u + 0.3 * v, 0.55 * (u + v), 0.3 * u + 0.55 * v, 0.3 * (u + v)});
        }
    }
    return handles;
}

std::optional<GizmoHandle> handleAt(const std::vector<GizmoHandle>& handles, const Vec2d& pixel) {
    double nearestPx = 9;
    std::optional<GizmoHandle> nearest;
    for (const GizmoHandle& handle : handles) {
        if (const double distance = distanceToPath(handle, pixel); distance < nearestPx) {
            nearestPx = distance;
            nearest = handle;
        }
    }
    return nearest;
}

GizmoDrag::GizmoDrag(Vantage vantage, GizmoHandle handle, Vec3d origin, Vec2d pressPx)
    : vantage_(std::move(vantage)), handle_(std::move(handle)), origin_(std::move(origin)),
      pressPx_(std::move(pressPx)), originPx_(vantage_.pixelOf(origin_).value_or(pressPx_)) {}

std::optional<Vec3d> GizmoDrag::shiftTo(const Vec2d& pixel) const {
    const Vec3d& axis = handle_.direction;
    if (handle_.kind == Kind::Along) {
        const std::optional<double> from = distanceAlong(vantage_, pressPx_, origin_, axis);
        const std::optional<double> to = distanceAlong(vantage_, pixel, origin_, axis);
        return from && to ? std::optional<Vec3d>((*to - *from) * axis) : std::nullopt;
    }
    // The origin goes as the pointer does, wherever the thing was taken hold of: its top may be above the horizon.
    // A plane that is seen edge-on has no depth to offer, and the thing goes sideways only.
    const Vec3d sight = vantage_.towards(origin_);
    const Vec3d normal = std::abs(sight.dot(axis)) > 0.03 ? axis : sight;
    const std::optional<Vec3d> from = meetPlane(vantage_.sightLine(originPx_), origin_, normal);
    const std::optional<Vec3d> to = meetPlane(vantage_.sightLine(originPx_ + pixel - pressPx_), origin_, normal);
    return from && to ? std::optional<Vec3d>(*to - *from - axis * axis.dot(*to - *from)) : std::nullopt;
}

void GizmoDrag::followTurn(const Vec2d& pixel) {
    const Vec3d& axis = handle_.direction;
    const Vec3d sight = vantage_.towards(origin_);
    if (std::abs(axis.dot(sight)) < leastFacing) {
        const Vec2d rimWay = (vantage_.cameraFromWorld * sight.cross(axis)).head<2>().normalized();
        turnedDeg_ = degrees(rimWay.dot(pixel - pressPx_) / gizmoPx);
        return;
    }
    const std::optional<Vec3d> from = meetPlane(vantage_.sightLine(pressPx_), origin_, axis);
    const std::optional<Vec3d> to = meetPlane(vantage_.sightLine(pixel), origin_, axis);
    if (from && to) {
        const Vec3d a = *from - origin_;
        const Vec3d b = *to - origin_;
        turnedDeg_ += std::remainder(degrees(std::atan2(a.cross(b).dot(axis), a.dot(b))) - turnedDeg_, 360);
    }
}

double GizmoDrag::stretchTo(const Vec2d& pixel) const {
    if (handle_.kind == Kind::Grow) {
        return std::exp2((pixel - pressPx_).dot(Vec2d(1, -1)) / gizmoPx);
    }
    const Vec2d rod = handle_.path.back() - originPx_;
    return 1 + (pixel - pressPx_).dot(rod) / rod.squaredNorm();
}

const PlacementChange& GizmoDrag::moveTo(const Vec2d& pixel, const SnapSteps& snap) {
    if (handle_.kind == Kind::Around) {
        followTurn(pixel);
        change_.turnAxis = handle_.direction;
        change_.turnDeg = snapped(turnedDeg_, snap.angleDeg);
    } else if (handle_.kind == Kind::Stretch || handle_.kind == Kind::Grow) {
        const double factor = std::clamp(snapped(stretchTo(pixel), snap.share), std::max(snap.share, 0.01), 100.0);
        change_.stretch = Vec3d::Constant(handle_.kind == Kind::Grow ? factor : 1);
        change_.stretch[handle_.axis] = factor;
    } else if (const std::optional<Vec3d> shift = shiftTo(pixel)) {
        for (int axis = 0; axis < 3; ++axis) {
            const bool free = (axis == handle_.axis) == (handle_.kind == Kind::Along);
            change_.shift[axis] = free ? snapped(origin_[axis] + (*shift)[axis], snap.metres) - origin_[axis] : 0;
        }
    }
    return change_;
}

} // namespace penumbra
