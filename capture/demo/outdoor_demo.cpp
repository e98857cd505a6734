#include "capture/demo/outdoor_demo.h"

#include "capture/demo/courtyard.h"
#include "capture/demo/sculpture.h"
#include "capture/demo/shapes.h"
#include "capture/footage.h"
#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "capture/simulated/outdoors/weather.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/probe_file.h"
#include "projects/records/daylight_setup.h"
#include "projects/validate_daylight.h"

namespace penumbra {
namespace {

Project outdoorStage(const Path& folder) {
    Project project;
    project.camera = {.lens = {.fx = 900, .fy = 900, .distortion = {-0.06, 0.01, 0, 0, 0}},
                      .position = {1.5, -6.2, 1.9},
                      .lookAt = {0.2, 1, 1.15},
                      .sweep = {.panDeg = 4, .tiltDeg = 0.5, .seconds = 18}};
    // The sun is out at this time, and the first cloud comes half a minute later.
    project.video = {
        .simulatedSite = folder / "courtyard.glb", .simulatedNoise = 1, .time = "2025-08-20T10:42:15+02:00"};
    project.environment = {folder / "probe.exr", {0.9, -1.6, 1.7}, "2025-08-20T08:50:00+02:00"};
    project.realModels = {{.name = CaptureText::tr("Courtyard").toStdString(), .file = project.video.simulatedSite}};
    project.settings.noise = 1;
    project.lighting = Lighting::Outdoor;
    project.place = GeoPlace{48.2, 16.37};
    project.daylight.edit().simulatedCloud = 0.4;
    return project;
}

/// A white ball shows the light best: it rolls from the red wall, through the open, into the passage and back.
VirtualObject wanderingBall(const Path& folder) {
    constexpr float radius = 0.36F;
    Model ball;
    shapes::add(ball, "ball", shapes::matte(Rgb::Constant(0.8F)), {shapes::ball(radius, 40)});
    VirtualObject object{{.name = CaptureText::tr("White ball").toStdString(), .file = folder / "white-ball.glb"}};
    writeModel(object.model.file, ball);
    const Vec3d byWall(-2.05, -0.6, radius);
    const Vec3d corner(-1.7, 1.3, radius);
    const Vec3d atDoor(1.8, 1.3, radius);
    const Vec3d inPassage(1.8, 4.6, radius);
    object.model.placement.position = byWall;
    object.animation.loop = true;
    for (const auto& [seconds, position] : std::initializer_list<std::pair<double, Vec3d>>{{0, byWall},
                                                                                           {2, byWall},
                                                                                           {4, corner},
                                                                                           {8, atDoor},
                                                                                           {12, inPassage},
                                                                                           {14, inPassage},
                                                                                           {18, atDoor},
                                                                                           {22, corner},
                                                                                           {24, byWall}}) {
        object.animation.keyframes.push_back({.seconds = seconds, .position = position});
    }
    return object;
}

Project buildOutdoorDemo(const Path& folder, const Progress& progress) {
    Project project = outdoorStage(folder);
    const Model courtyard = makeCourtyard();
    writeModel(project.video.simulatedSite, courtyard);
    addDemoSculpture(project, folder);
    project.virtualObjects.push_back(wanderingBall(folder));
    const Weather clear{project.place.value_or(GeoPlace())};
    const Daylight light = clear.at(requireMoment(project.environment.time, {}).unixSeconds).light();
    writeProbe(project.environment.file,
               traceOutdoorProbe(courtyard, project.environment.position.cast<float>(), 1024, light, progress));
    return project;
}

} // namespace

Demo outdoorDemo() {
    return {.key = "courtyard",
            .title = CaptureText::tr("&Courtyard: Sun and Cloud"),
            .folder = cacheFolder() / "outdoor-demo",
            .sceneName = "courtyard.json",
            .edition = 2,
            .build = buildOutdoorDemo};
}

} // namespace penumbra
