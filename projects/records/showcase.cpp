#include "projects/records/showcase.h"

namespace penumbra {

bool isShowcase(const Project& project) {
    return project.installation == Installation::Showcase ||
           (project.installation == Installation::Unstated && project.video.empty() &&
            !showcaseOf(project).projectors.empty());
}

const Showcase& showcaseOf(const Project& project) {
    static const Showcase none;
    return project.showcase ? *project.showcase : none;
}

Vec3d centreOf(const VirtualLight& light) {
    if (light.type == LightType::Point || light.corners.empty()) {
        return light.position;
    }
    Vec3d sum = Vec3d::Zero();
    for (const Vec3d& corner : light.corners) {
        sum += corner;
    }
    return sum / static_cast<double>(light.corners.size());
}

VirtualLight lightAt(const VirtualLight& light, double seconds) {
    if (light.animation.empty()) {
        return light;
    }
    const Vec3d centre = centreOf(light);
    const auto worldFromLight = worldFromObject({.position = centre}, light.animation, seconds).cast<double>();
    VirtualLight moved = light;
    moved.animation = {};
    moved.position = worldFromLight.translation();
    for (Vec3d& corner : moved.corners) {
        corner = worldFromLight * Vec3d(corner - centre);
    }
    return moved;
}

void addAssetPaths(Showcase& showcase, std::vector<Path*>& paths) {
    for (ReflectanceCapture& capture : showcase.captures) {
        for (std::vector<Path>* photographs : {&capture.white, &capture.black}) {
            for (Path& file : *photographs) {
                paths.push_back(&file);
            }
        }
    }
}

} // namespace penumbra
