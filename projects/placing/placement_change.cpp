#include "projects/placing/placement_change.h"

#include "projects/keyframes.h"

namespace penumbra {
namespace {

Eigen::Matrix3d turnOf(const Vec3d& axis, double angleDeg) {
    return Eigen::AngleAxisd(radians(angleDeg), axis).toRotationMatrix();
}

Vec3d turnedAngles(const Vec3d& anglesDeg, const PlacementChange& change) {
    if (change.turnDeg == 0) {
        return anglesDeg;
    }
    // Z is the last turn, so one about the vertical adds exactly, and may go round more than once.
    if (change.turnAxis == Vec3d::UnitZ()) {
        return anglesDeg + Vec3d(0, 0, change.turnDeg);
    }
    const Eigen::Matrix3d m = turnOf(change.turnAxis, change.turnDeg) * turnOf(Vec3d::UnitZ(), anglesDeg.z()) *
                              turnOf(Vec3d::UnitY(), anglesDeg.y()) * turnOf(Vec3d::UnitX(), anglesDeg.x());
    const double level = std::hypot(m(0, 0), m(1, 0));
    // With Y at a right angle only the sum of the other two counts, so Z stays as it was.
    const double z = level > 1e-7 ? degrees(std::atan2(m(1, 0), m(0, 0))) : anglesDeg.z();
    const Eigen::Matrix3d rest = turnOf(Vec3d::UnitZ(), -z) * m;
    const Vec3d first(degrees(std::atan2(-rest(1, 2), rest(1, 1))), degrees(std::atan2(-m(2, 0), level)), z);
    const auto away = [&](const Vec3d& angles) -> Vec3d {
        return (angles - anglesDeg).unaryExpr([](double by) {
            return std::round(std::remainder(by, 360) * 1e9) / 1e9;
        });
    };
    const Vec3d one = away(first);
    const Vec3d other = away({first.x() + 180, 180 - first.y(), first.z() + 180});
    return anglesDeg + (one.lpNorm<1>() <= other.lpNorm<1>() ? one : other);
}

void changeKey(Keyframe& key, const PlacementChange& change) {
    if (key.position) {
        *key.position += change.shift;
    }
    if (key.rotationDeg) {
        key.rotationDeg = turnedAngles(*key.rotationDeg, change);
    }
    if (key.scale) {
        key.scale = key.scale->cwiseProduct(change.stretch);
    }
}

} // namespace

void applyChange(Placement& placement, const PlacementChange& change) {
    placement.position += change.shift;
    placement.rotationDeg = turnedAngles(placement.rotationDeg, change);
    placement.scale = placement.scale.cwiseProduct(change.stretch);
}

void applyChange(VirtualObject& object, const PlacementChange& change, std::optional<double> seconds) {
    Animation& animation = object.animation;
    std::vector<Keyframe>& keys = animation.keyframes;
    if (seconds && !keys.empty()) {
        PlacementChange ofKey = change;
        if (const std::optional<Orbit>& orbit = animation.orbit) {
            ofKey.shift = turnOf(orbit->axis.normalized(), -orbit->degreesPerSecond * *seconds) * change.shift;
        }
        Placement wanted = placementAt(object, *seconds);
        applyChange(wanted, ofKey);
        placeAt(object, wanted, *seconds);
        return;
    }
    applyChange(object.model.placement, change);
    for (Keyframe& key : keys) {
        changeKey(key, change);
    }
    if (animation.orbit) {
        animation.orbit->centre += change.shift;
    }
}

void applyChange(Camera& camera, const PlacementChange& change) {
    if (change.turnDeg != 0) {
        const Eigen::Matrix3d turn = turnOf(change.turnAxis, change.turnDeg);
        const Vec3d right = turn * cameraFromWorld(camera, 0).linear().row(0).transpose();
        camera.lookAt = camera.position + turn * (camera.lookAt - camera.position);
        const Vec3d seen =
            aimedCameraFromWorld(camera.position, panTiltOf(camera.lookAt - camera.position)).linear() * right;
        camera.rollDeg = std::round(degrees(std::atan2(seen.y(), seen.x())) * 1e9) / 1e9;
    }
    camera.position += change.shift;
    camera.lookAt += change.shift;
}

} // namespace penumbra
