#include "projects/animation.h"

#include "projects/keyframes.h"

namespace penumbra {
namespace {

using Box3d = Eigen::AlignedBox3d;
using Track = std::optional<Vec3d> Keyframe::*;

Eigen::Matrix3d turnAbout(const Vec3d& axis, double angleDeg) {
    return Eigen::AngleAxisd(radians(angleDeg), axis.normalized()).toRotationMatrix();
}

double wave(double seconds, double period) {
    return std::sin(2 * std::numbers::pi * seconds / period);
}

Eigen::Matrix3d rotationOf(const Vec3d& anglesDeg) {
    return turnAbout(Vec3d::UnitZ(), anglesDeg.z()) * turnAbout(Vec3d::UnitY(), anglesDeg.y()) *
           turnAbout(Vec3d::UnitX(), anglesDeg.x());
}

Box3d rangeOf(const std::vector<Keyframe>& keys, Track track, const Vec3d& own) {
    Box3d range;
    for (const Keyframe& key : keys) {
        if (key.*track) {
            range.extend(*(key.*track));
        }
    }
    return range.isEmpty() ? Box3d(own) : range;
}

std::vector<Vec3d> cornersOf(const Box3d& box) {
    std::vector<Vec3d> corners(8);
    for (int index = 0; index < 8; ++index) {
        corners[index] = box.corner(static_cast<Box3d::CornerType>(index));
    }
    return corners;
}

/// Holds the circles on which points travel about an axis through the origin.
Box3d revolved(const std::vector<Vec3d>& points, const Vec3d& axis) {
    const Vec3d unit = axis.normalized();
    const Vec3d reach = (1 - unit.array().square()).max(0).sqrt();
    Box3d box;
    for (const Vec3d& point : points) {
        const Vec3d centre = unit * unit.dot(point);
        const double radius = (point - centre).norm();
        box.extend(centre - radius * reach).extend(centre + radius * reach);
    }
    return box;
}

/// Holds the object, about its own origin, in every attitude and size that it takes.
Box3d shapeBounds(const Box3d& object, const Placement& placement, const Animation& animation) {
    const Box3d angles = rangeOf(animation.keyframes, &Keyframe::rotationDeg, placement.rotationDeg);
    const Eigen::Matrix3d rotation = rotationOf(angles.min());
    const double pulse = animation.pulse ? std::abs(animation.pulse->amplitude) : 0;
    std::vector<Vec3d> points;
    double radius = 0;
    for (const Vec3d& scale : cornersOf(rangeOf(animation.keyframes, &Keyframe::scale, placement.scale))) {
        for (const Vec3d& corner : cornersOf(object)) {
            for (const double size : {1 - pulse, 1 + pulse}) {
                radius = std::max(radius, points.emplace_back(rotation * scale.cwiseProduct(corner) * size).norm());
            }
        }
    }

    // Turning about one axis sweeps circles, and about several a ball.
    std::vector<Vec3d> axes;
    if (angles.sizes().z() > 0) {
        axes.emplace_back(Vec3d::UnitZ());
    }
    if (animation.spin) {
        axes.push_back(animation.spin->axis.normalized());
    }
    if (animation.orbit && animation.orbit->turnsObject) {
        axes.push_back(animation.orbit->axis.normalized());
    }
    const auto differs = [&](const Vec3d& axis) { return axis.cross(axes.front()).norm() > 1e-9; };
    if (angles.sizes().head<2>().maxCoeff() > 0 || std::ranges::any_of(axes, differs)) {
        return {Vec3d::Constant(-radius), Vec3d::Constant(radius)};
    }
    if (!axes.empty()) {
        return revolved(points, axes.front());
    }
    Box3d box;
    for (const Vec3d& point : points) {
        box.extend(point);
    }
    return box;
}

} // namespace

Affine worldFromObject(const Placement& placement, const Animation& animation, double seconds) {
    Placement now = keyedPlacement(placement, animation, seconds);
    Eigen::Matrix3d rotation = rotationOf(now.rotationDeg);
    if (const auto& pulse = animation.pulse) {
        now.scale *= 1 + pulse->amplitude * wave(seconds, pulse->seconds);
    }
    if (const auto& spin = animation.spin) {
        rotation = turnAbout(spin->axis, spin->degreesPerSecond * seconds) * rotation;
    }
    if (const auto& orbit = animation.orbit) {
        const Eigen::Matrix3d turn = turnAbout(orbit->axis, orbit->degreesPerSecond * seconds);
        now.position = orbit->centre + turn * (now.position - orbit->centre);
        if (orbit->turnsObject) {
            rotation = turn * rotation;
        }
    }
    if (const auto& bob = animation.bob) {
        now.position += bob->axis.normalized() * bob->amplitude * wave(seconds, bob->seconds);
    }
    Affine result = Affine::Identity();
    result.linear() = (rotation * now.scale.asDiagonal()).cast<float>();
    result.translation() = now.position.cast<float>();
    return result;
}

Box sweptBounds(const Box& objectBounds, const Placement& placement, const Animation& animation) {
    if (objectBounds.isEmpty()) {
        return {};
    }
    Box3d origins = rangeOf(animation.keyframes, &Keyframe::position, placement.position);
    if (const auto& orbit = animation.orbit) {
        origins = revolved(cornersOf(origins.translated(-orbit->centre)), orbit->axis).translated(orbit->centre);
    }
    const Vec3d bob =
        animation.bob ? Vec3d((animation.bob->axis.normalized() * animation.bob->amplitude).cwiseAbs()) : Vec3d::Zero();
    const Box3d shape = shapeBounds(objectBounds.cast<double>(), placement, animation);
    return Box3d(origins.min() + shape.min() - bob, origins.max() + shape.max() + bob).cast<float>();
}

} // namespace penumbra
