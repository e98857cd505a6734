#include "capture/demo/gallery_demo.h"

#include "capture/demo/gallery.h"
#include "capture/demo/sculpture.h"
#include "capture/footage.h"
#include "capture/simulated/panorama_tracer.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/probe_file.h"

namespace penumbra {
namespace {

constexpr int probeWidth = 1024;
constexpr double noiseLevels = 1;

Project galleryStage(const Path& folder) {
    Project project;
    project.camera = {.lens = {.fx = 1000, .fy = 1000, .distortion = {-0.06, 0.01, 0, 0, 0}},
                      .position = {0.3, -3.75, 1.85},
                      .lookAt = {0.2, 0, 0.82},
                      .sweep = {.panDeg = 5, .tiltDeg = 1, .seconds = 14}};
    project.video = {.simulatedSite = folder / "gallery.glb", .simulatedNoise = noiseLevels};
    project.environment = {folder / "probe.exr", {0, 0, 1.35}};
    project.realModels = {{.name = CaptureText::tr("Gallery").toStdString(), .file = project.video.simulatedSite}};
    project.settings.noise = noiseLevels;
    return project;
}

Project buildGalleryDemo(const Path& folder, const Progress& progress) {
    Project project = galleryStage(folder);
    const Model gallery = makeGallery();
    writeModel(project.video.simulatedSite, gallery);
    progress.report(CaptureText::tr("Building the demo"), 0.5);
    addDemoSculpture(project, folder);
    writeProbe(project.environment.file,
               traceSiteProbe(gallery, project.environment.position.cast<float>(), probeWidth, progress));
    return project;
}

} // namespace

Demo galleryDemo() {
    return {.key = "gallery",
            .title = CaptureText::tr("&Gallery: Indoors"),
            .folder = cacheFolder() / "demo",
            .sceneName = "demo.json",
            .edition = 4,
            .build = buildGalleryDemo};
}

} // namespace penumbra
