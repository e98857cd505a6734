#include "projects/project.h"

#include "projects/records/daylight_setup.h"
#include "projects/records/devices.h"
#include "projects/records/showcase.h"

namespace penumbra {

Pose cameraFromWorld(const Camera& camera, double seconds, const PanTilt& turn) {
    const PanTilt rest = panTiltOf(camera.lookAt - camera.position);
    const double swing = std::sin(2 * std::numbers::pi * seconds / camera.sweep.seconds);
    return Eigen::AngleAxisd(-radians(camera.rollDeg), Vec3d::UnitZ()) *
           aimedCameraFromWorld(camera.position, {rest.panDeg + swing * camera.sweep.panDeg + turn.panDeg,
                                                  rest.tiltDeg + swing * camera.sweep.tiltDeg + turn.tiltDeg});
}

Pose cameraFromWorld(const Camera& camera, const HeadReading& reading) {
    if (camera.head || reading.position) {
        return camera.head.value_or(Head()).cameraFromWorld(reading);
    }
    const PanTilt rest = panTiltOf(camera.lookAt - camera.position);
    const Head level{.position = camera.position,
                     .panZeroDeg = rest.panDeg,
                     .tiltZeroDeg = rest.tiltDeg,
                     .cameraRollDeg = camera.rollDeg};
    return level.cameraFromWorld(reading);
}

std::vector<Path*> assetPaths(Project& project) {
    std::vector<Path*> paths{&project.video.file, &project.video.simulatedSite, &project.environment.file};
    for (VideoFrame& frame : project.video.frames) {
        paths.push_back(&frame.file);
    }
    for (PlacedModel& model : project.realModels) {
        paths.push_back(&model.file);
    }
    for (VirtualObject& object : project.virtualObjects) {
        paths.push_back(&object.model.file);
    }
    const auto addFrom = [&](auto& record) {
        if (record) {
            addAssetPaths(record.edit(), paths);
        }
    };
    addFrom(project.video.device);
    addFrom(project.daylight);
    addFrom(project.showcase);
    std::erase_if(paths, [](const Path* path) { return path->empty(); });
    return paths;
}

} // namespace penumbra
