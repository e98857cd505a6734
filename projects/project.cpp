#include "projects/project.h"

namespace penumbra {

Pose cameraFromWorld(const Camera& camera, double seconds, const PanTilt& turn) {
    const PanTilt rest = panTiltOf(camera.lookAt - camera.position);
    const double swing = std::sin(2 * std::numbers::pi * seconds / camera.sweep.seconds);
    return aimedCameraFromWorld(camera.position, {rest.panDeg + swing * camera.sweep.panDeg + turn.panDeg,
                                                  rest.tiltDeg + swing * camera.sweep.tiltDeg + turn.tiltDeg});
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
    std::erase_if(paths, [](const Path* path) { return path->empty(); });
    return paths;
}

} // namespace penumbra
