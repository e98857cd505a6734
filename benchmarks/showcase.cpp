// Usage: showcase RADIOSITY_SCENE DIRECT_SCENE CLASSIC_SCENE
// How long radiosity takes to solve, and what a showcase's frame costs beside a frame of the classic pipeline.
// Prints a Markdown table.

#include "projects/project_files.h"
#include "projects/showcase/equipment.h"
#include "render/gl/headless_context.h"
#include "render/session/bench.h"
#include "render/session/stopwatch.h"
#include "render/showcase/showcase_renderer.h"

#include <QCoreApplication>

#include <ctime>
#include <iostream>

using namespace penumbra;

namespace {

constexpr int frames = 12;

void printRow(const char* name, double ms, double classicMs) {
    std::cout << QString::asprintf("| %s | %.0f | %.2f |\n", name, ms, ms / classicMs).toStdString() << std::flush;
}

Project openShowcase(const Path& file, ShowcaseMethod method) {
    Warnings warnings;
    Project project = openProject(file, warnings).project;
    requireWholeShowcase(project, file);
    project.showcase.edit().method = method;
    return project;
}

/// Every observer walks, and every picture is read back.
double frameMs(ShowcaseRenderer& renderer, const Showcase& setup) {
    std::vector<double> times;
    for (int k = 0; k <= frames; ++k) {
        ShowcaseRequest request{.seconds = k / 30.0};
        for (const Observer& observer : setup.observers) {
            request.observers.emplace_back(observer.camera.position + Vec3d(0.01 * k, 0, 0));
        }
        const Stopwatch watch;
        renderer.draw(request);
        std::vector<Frame> pictures;
        pictures.reserve(setup.projectors.size() + setup.observers.size());
        for (int i = 0; i < std::ssize(setup.projectors); ++i) {
            pictures.push_back(renderer.projectorPicture(i));
        }
        for (int i = 0; i < std::ssize(setup.observers); ++i) {
            pictures.push_back(renderer.overlay(i));
        }
        if (k > 0) {
            times.push_back(watch.ms());
        }
    }
    return quantile(times, 0.5);
}

double classicFrameMs(const Path& file) {
    Warnings warnings;
    Project project = openProject(file, warnings).project;
    project.settings.classic = true;
    project.settings.quality.lights = 64;
    project.settings.quality.shadowLights = 15;
    return bench(project, {.frames = frames + 1}, warnings).medianMs;
}

void printDirect(Project project, double classicMs) {
    for (VirtualObject& object : project.virtualObjects) {
        object.animation.spin = Spin();
    }
    for (VirtualLight& light : project.showcase.edit().lights) {
        light.animation.bob = Bob();
    }
    Warnings warnings;
    ShowcaseRenderer renderer;
    renderer.setProject(project, warnings);
    printRow("direct: a frame in which objects, lights and observers move", frameMs(renderer, *project.showcase),
             classicMs);
}

void printRadiosity(const Project& project, double classicMs) {
    Warnings warnings;
    ShowcaseRenderer renderer;
    const std::clock_t start = std::clock();
    const Stopwatch watch;
    renderer.setProject(project, warnings);
    renderer.draw({});
    printRow("radiosity: reading, solving and the first frame", watch.ms(), classicMs);
    printRow("the same, in processor time over all cores", 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC, classicMs);
    printRow("radiosity: a frame in which the observers move", frameMs(renderer, *project.showcase), classicMs);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    if (words.size() != 4) {
        std::cerr << "Usage: showcase RADIOSITY_SCENE DIRECT_SCENE CLASSIC_SCENE\n";
        return 2;
    }
    try {
        const Project room = openShowcase(toPath(words[1]), ShowcaseMethod::Radiosity);
        const Project plate = openShowcase(toPath(words[2]), ShowcaseMethod::Direct);
        const double classicMs = classicFrameMs(toPath(words[3]));
        std::cout << "| case | ms | classic frames |\n| --- | --- | --- |\n";
        printRow("a classic frame, with 15 shadowed lights", classicMs, classicMs);
        const HeadlessContext context;
        printDirect(plate, classicMs);
        printRadiosity(room, classicMs);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
