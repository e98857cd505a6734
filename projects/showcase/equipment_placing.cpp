#include "projects/showcase/equipment_placing.h"

#include "projects/project_text.h"
#include "projects/showcase/animated.h"

namespace penumbra {
namespace {

Vec3d changedCorner(const Vec3d& corner, const Pose& worldFromOwn, const PlacementChange& change) {
    if (change.turnDeg == 0 && change.stretch == Vec3d::Ones()) {
        return corner + change.shift;
    }
    const Vec3d stretched = worldFromOwn.linear() * change.stretch.cwiseProduct(worldFromOwn.inverse() * corner);
    return worldFromOwn.translation() + change.shift +
           Eigen::AngleAxisd(radians(change.turnDeg), change.turnAxis) * stretched;
}

} // namespace

std::vector<Vec3d> outlineOf(const Pane& pane) {
    return {pane.bottomLeft, pane.bottomLeft + pane.topRight - pane.topLeft, pane.topRight, pane.topLeft};
}

Pose worldFromOutline(const std::vector<Vec3d>& corners) {
    const Vec3d front = (corners.at(2) - corners.at(0)).cross(corners.at(3) - corners.at(1)).normalized();
    const Vec3d up = front.cross(corners[1] - corners[0] + corners[2] - corners[3]).normalized();
    Pose pose = Pose::Identity();
    pose.linear() << up.cross(front), up, front;
    pose.translation() = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    return pose;
}

void applyChange(Pane& pane, const PlacementChange& change) {
    const Pose worldFromPane = worldFromOutline(outlineOf(pane));
    for (const auto corner : paneCorners) {
        pane.*corner = changedCorner(pane.*corner, worldFromPane, change);
    }
}

void applyChange(VirtualLight& light, const PlacementChange& change, std::optional<double> seconds) {
    if (light.type == LightType::Area && change.stretch != Vec3d::Ones()) {
        const Pose worldFromLight = worldFromOutline(light.corners);
        for (Vec3d& corner : light.corners) {
            corner = changedCorner(corner, worldFromLight, {.stretch = change.stretch});
        }
    }
    changeThroughStandIn(light, [&](VirtualObject& object) {
        // Keys that have a rotation would turn the corners a second time.
        const bool keyedTurn = std::ranges::any_of(object.animation.keyframes,
                                                   [](const Keyframe& key) { return key.rotationDeg.has_value(); });
        applyChange(object, {change.shift, change.turnAxis, change.turnDeg}, seconds);
        if (keyedTurn) {
            object.model.placement.rotationDeg.setZero();
        }
    });
}

std::optional<Problem> displayProblem(const QString& name, const Observer& observer) {
    if (!observer.display) {
        return std::nullopt;
    }
    const auto& [screen, mirror] = *observer.display;
    const Pose worldFromScreen = worldFromOutline(outlineOf(screen));
    const Pose mirrorFromWorld = worldFromOutline(outlineOf(mirror)).inverse();
    Vec3d eye = mirrorFromWorld * observer.camera.position;
    if (eye.z() * (mirrorFromWorld * worldFromScreen.translation()).z() <= 0) {
        return Problem{
            {},
            ProjectText::tr("%1 cannot see the screen in the mirror, since they are on opposite sides of it.")
                .arg(name),
            ProjectText::tr("Check the corners of the screen and of the mirror.")};
    }
    eye.z() = -eye.z();
    if ((worldFromScreen.inverse() * (mirrorFromWorld.inverse() * eye)).z() <= 0) {
        return Problem{{},
                       ProjectText::tr("%1 sees the back of the screen in the mirror.").arg(name),
                       ProjectText::tr("Name the screen's corners as they are when you face the screen itself.")};
    }
    const double skew =
        (screen.topRight - screen.topLeft).normalized().dot((screen.bottomLeft - screen.topLeft).normalized());
    if (std::abs(skew) > std::sin(radians(3.0))) {
        return Problem{{},
                       ProjectText::tr("The sides of the screen of %1 meet at %2 degrees.")
                           .arg(name, QString::number(degrees(std::acos(skew)), 'f', 0)),
                       ProjectText::tr("Measure its corners again.")};
    }
    return std::nullopt;
}

} // namespace penumbra
