#include "projects/showcase/animated.h"

namespace penumbra {

VirtualObject standInFor(const VirtualLight& light) {
    // The file's name is what cues call an object without a name of its own.
    return {{.name = light.name, .file = "light", .placement = {.position = centreOf(light)}, .visible = light.visible},
            PlainMaterial{.emission = light.type == LightType::Point ? light.intensity : light.radiance},
            light.animation};
}

void changeThroughStandIn(VirtualLight& light, const std::function<void(VirtualObject&)>& change) {
    VirtualObject object = standInFor(light);
    const Placement before = object.model.placement;
    change(object);
    light.animation = object.animation;
    if (const Placement& now = object.model.placement; now != before) {
        const Eigen::Matrix3d turn = worldFromObject(now).linear().cast<double>();
        light.position = now.position;
        for (Vec3d& corner : light.corners) {
            corner = now.position + turn * (corner - before.position);
        }
    }
}

std::vector<VirtualObject> animatedObjects(const Project& project) {
    std::vector<VirtualObject> objects = project.virtualObjects;
    if (isShowcase(project)) {
        std::ranges::transform(showcaseOf(project).lights, std::back_inserter(objects), standInFor);
    }
    return objects;
}

void changeAnimated(Project& project, std::size_t index, const std::function<void(VirtualObject&)>& change) {
    if (index < project.virtualObjects.size()) {
        change(project.virtualObjects[index]);
    } else {
        changeThroughStandIn(project.showcase.edit().lights.at(index - project.virtualObjects.size()), change);
    }
}

bool inMotion(const VirtualObject& object) {
    const Animation& motion = object.animation;
    return object.model.visible &&
           (motion.spin || motion.orbit || motion.bob || motion.pulse || motion.clip || motion.keyframes.size() > 1);
}

} // namespace penumbra
