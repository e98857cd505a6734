// Usage: growth SCENE [FRAMES FOR THE MEMORY RUN]
// How the cost of a frame grows with lights, triangles, objects and pixels. The scene's first object should move.
// Prints a Markdown table.

#include "core/io/picture_file.h"
#include "core/io/probe_file.h"
#include "projects/project_files.h"
#include "projects/real_site.h"
#include "render/gl/headless_context.h"
#include "render/lighting/probe_lights.h"
#include "render/objects/mesh_detail.h"
#include "render/session/bench.h"
#include "render/session/project_edits.h"
#include "render/session/scene_player.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <unistd.h>

#include <fstream>
#include <iostream>

using namespace penumbra;

namespace {

void printRow(const QString& what, double value, const char* unit) {
    std::cout << QString("| %1 | %2 %3 |\n").arg(what).arg(value, 0, 'f', value < 100 ? 1 : 0).arg(unit).toStdString()
              << std::flush;
}

void printFrameTime(const QString& what, const Project& project, int frames = 30) {
    Warnings warnings;
    printRow(what, bench(project, {.frames = frames}, warnings).medianMs, "ms");
}

Project stilled(Project project) {
    for (VirtualObject& object : project.virtualObjects) {
        object.animation = {};
    }
    return project;
}

/// The first object with at least ten times its triangles. The new vertices are pushed in and out by a tenth of
/// their spacing, so that they are detail and not mere padding.
Project withMoreTriangles(Project project, const Path& file) {
    PlacedModel& placed = project.virtualObjects.at(0).model;
    Warnings warnings;
    const Model original = readModel(placed.file, placed.up, warnings);
    Model dense = original;
    float edge = original.bounds().diagonal().norm() / 50;
    while (dense.triangleCount() < 10 * original.triangleCount()) {
        edge *= 0.85F;
        for (Mesh& mesh : dense.meshes) {
            mesh = subdivided(mesh, edge);
        }
    }
    for (Mesh& mesh : dense.meshes) {
        for (Vertex& vertex : mesh.vertices) {
            const Vec3 phase = vertex.position * 2 / edge;
            vertex.position += 0.1F * edge * Vec3(std::sin(phase.y()), std::sin(phase.z()), std::sin(phase.x()));
        }
    }
    writeModel(file, dense);
    placed.file = file;
    return project;
}

/// Copies of the first object on a grid, shrunk so that together they fill about as much of the picture.
Project withCopies(Project project, int count) {
    const VirtualObject original = project.virtualObjects.at(0);
    const int columns = static_cast<int>(std::ceil(std::sqrt(count)));
    project.virtualObjects.assign(count, original);
    for (int i = 0; i < count; ++i) {
        const int row = i / columns;
        Placement& placement = project.virtualObjects[i].model.placement;
        placement.scale /= std::sqrt(count);
        placement.position += Vec3d(i % columns - (columns - 1) / 2.0, row - (columns - 1) / 2.0, 0) * 2.5 / columns;
    }
    return project;
}

Project atSize(Project project, int width, int height, const Path& plate) {
    resizeLens(project.camera.lens, width, height);
    Frame grey(width, height, 4, SampleType::U8);
    std::ranges::fill(grey.bytes, 150);
    writePicture(plate, grey);
    project.video = {.file = plate};
    return project;
}

void printCutTime(const Project& project) {
    Warnings warnings;
    const RgbImage large = resizeLatLong(readProbe(project.environment.file, warnings), 8192);
    const Site site(readRealSite(project.realModels, warnings));
    QElapsedTimer clock;
    clock.start();
    const PlacedProbe probe = placeProbe(toWorkingSize(large), project.environment.position.cast<float>(), site);
    const LightSet lights = lightsFromProbe(probe, 256, 16, CutRule::Adaptive);
    printRow(QString("an 8192x4096 probe to %1 lights").arg(lights.lights.size()), clock.elapsed(), "ms");
}

double residentMegabytes() {
    long pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * sysconf(_SC_PAGESIZE) / 1e6;
}

void printMemory(const Project& project, int frames) {
    const HeadlessContext context;
    ScenePlayer player;
    Warnings warnings;
    player.setProject(project, warnings);
    for (int frame = 1; frame <= frames; ++frame) {
        player.draw({.seconds = frame / 30.0});
        if (frame == std::min(frames, 300) || frame == frames) {
            printRow(QString("memory after %1 frames").arg(frame), residentMegabytes(), "MB");
        }
    }
}

void printAll(const Project& project, int memoryFrames) {
    const QTemporaryDir scratch;
    std::cout << "| case | figure |\n| --- | --- |\n";
    printMemory(project, memoryFrames);
    for (const int shadowed : {16, 64}) {
        Project lit = project;
        lit.settings.quality.shadowLights = shadowed;
        printFrameTime(QString("%1 shadowed lights").arg(shadowed), lit);
    }
    printFrameTime("ten times the triangles", withMoreTriangles(project, toPath(scratch.filePath("dense.glb"))));
    for (const int count : {1, 10, 100}) {
        printFrameTime(QString("objects: %1, still").arg(count), stilled(withCopies(project, count)));
        printFrameTime(QString("objects: %1, moving").arg(count), withCopies(project, count), 10);
    }
    for (const int height : {1080, 2160}) {
        const int width = height * 16 / 9;
        const Project large = atSize(project, width, height, toPath(scratch.filePath("plate.png")));
        printFrameTime(QString("%1x%2, still").arg(width).arg(height), stilled(large), 10);
        printFrameTime(QString("%1x%2, moving").arg(width).arg(height), large, 10);
    }
    printCutTime(project);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    if (words.size() < 2) {
        std::cerr << "Usage: growth SCENE [FRAMES FOR THE MEMORY RUN]\n";
        return 2;
    }
    try {
        Warnings warnings;
        printAll(openProject(toPath(words[1]), warnings).project, words.value(2, "10000").toInt());
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
