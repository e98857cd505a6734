#include "capture/demo/demo.h"

#include "capture/demo/gallery.h"
#include "capture/demo/sculpture.h"
#include "capture/footage.h"
#include "capture/simulated/panorama_tracer.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/files.h"
#include "core/io/probe_file.h"
#include "projects/project_files.h"

namespace penumbra {
namespace {

/// Raise it when the demo changes, so that copies in users' caches are made again.
constexpr int edition = 4;
constexpr int probeWidth = 1024;
constexpr double noiseLevels = 1;

Project stage(const Path& folder) {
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

} // namespace

bool demoIsComplete(const Path& scene, const Path& stamp, int wantedEdition) {
    try {
        Warnings warnings;
        Project project = openProject(scene, warnings).project;
        for (const Path* asset : assetPaths(project)) {
            requireFile(*asset);
        }
        return readBytes(stamp).toInt() == wantedEdition;
    } catch (const InputError&) {
        return false;
    }
}

void addDemoSculpture(Project& project, const Path& folder) {
    for (const SculpturePart& part : makeSculpture()) {
        const PlacedModel placed{
            .name = part.name.toStdString(), .file = folder / part.fileName, .placement = part.placement};
        writeModel(placed.file, part.model);
        project.virtualObjects.push_back({.model = placed, .animation = part.animation});
    }
}

Path prepareDemo(const Path& folder, const Progress& progress) {
    const Path root = std::filesystem::absolute(folder);
    Path scene = root / "demo.json";
    const Path stamp = root / "edition";
    if (demoIsComplete(scene, stamp, edition)) {
        return scene;
    }
    const QString step = CaptureText::tr("Building the demo");
    progress.report(step, 0);
    Project project = stage(root);
    const Model gallery = makeGallery();
    writeModel(project.video.simulatedSite, gallery);
    progress.report(step, 0.5);
    addDemoSculpture(project, root);
    writeProbe(project.environment.file,
               traceSiteProbe(gallery, project.environment.position.cast<float>(), probeWidth, progress));
    exportScene(project, scene);
    writeBytes(stamp, QByteArray::number(edition));
    return scene;
}

Path demoFolder() {
    return cacheFolder() / "demo";
}

} // namespace penumbra
