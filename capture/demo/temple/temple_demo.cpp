#include "capture/demo/temple/temple_demo.h"

#include "capture/demo/temple/temple_models.h"
#include "capture/footage.h"
#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "capture/simulated/outdoors/weather.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/probe_file.h"
#include "projects/records/daylight_setup.h"
#include "projects/validate_daylight.h"

namespace penumbra {
namespace {

Project templeStage(const Path& folder) {
    Project project;
    project.camera = {.lens = {.fx = 950, .fy = 950},
                      .position = {-6, -16.5, 4.2},
                      .lookAt = {1.6, 0, 2.7},
                      .sweep = {.panDeg = 3, .tiltDeg = 0.5, .seconds = 20}};
    project.video = {.simulatedSite = folder / "square.glb", .simulatedNoise = 1, .time = "2025-09-10T16:40:00+02:00"};
    project.environment = {folder / "probe.exr", {0, -1, 2.5}, "2025-09-10T12:30:00+02:00"};
    project.realModels = {{.name = CaptureText::tr("Square").toStdString(), .file = project.video.simulatedSite}};
    project.settings.noise = 1;
    project.settings.shadows = ShadowMethod::Planes;
    project.lighting = Lighting::Outdoor;
    project.place = GeoPlace{41.9, 12.5};
    project.daylight.edit().simulatedCloud = 0.4;
    return project;
}

Project buildTempleDemo(const Path& folder, const Progress& progress) {
    Project project = templeStage(folder);
    const Model square = makeTempleSquare();
    writeModel(project.video.simulatedSite, square);

    const VirtualObject temple{{.name = CaptureText::tr("Temple").toStdString(), .file = folder / "temple.glb"}};
    writeModel(temple.model.file, makeRoundTemple(2));
    VirtualObject lantern{{.name = CaptureText::tr("Lantern").toStdString(), .file = folder / "lantern.glb"}};
    lantern.model.placement.position = {0, -5.5, 1.5};
    lantern.animation.orbit = Orbit{.degreesPerSecond = 12};
    lantern.animation.bob = Bob{.amplitude = 0.3, .seconds = 5};
    writeModel(lantern.model.file, makeLantern());
    project.virtualObjects = {temple, lantern};

    const Weather clear{project.place.value_or(GeoPlace())};
    const Daylight light = clear.at(requireMoment(project.environment.time, {}).unixSeconds).light();
    writeProbe(project.environment.file,
               traceOutdoorProbe(square, project.environment.position.cast<float>(), 1024, light, progress));
    return project;
}

} // namespace

Demo templeDemo() {
    return {.key = "temple",
            .title = CaptureText::tr("&Temple: Shadowing Planes"),
            .folder = cacheFolder() / "temple-demo",
            .sceneName = "temple.json",
            .edition = 1,
            .build = buildTempleDemo};
}

} // namespace penumbra
