// Usage: planes [DETAIL OF THE BUILDING] [FRAMES]
// Shadowing planes against shadow maps, for a building of a million triangles under an all-sky camera whose clouds
// change in every frame: what its shadows on the ground cost, and how far they are from ray-traced ones.
// Prints a Markdown table.

#include "calibration/daylight/sun_position.h"
#include "capture/demo/shapes.h"
#include "capture/demo/temple/temple_models.h"
#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "capture/simulated/outdoors/weather.h"
#include "core/io/probe_file.h"
#include "core/parallel.h"
#include "core/quantile.h"
#include "render/gl/headless_context.h"
#include "render/lighting/placed_probe.h"
#include "render/renderer.h"

#include <QCoreApplication>
#include <QTemporaryDir>

#include <cstring>
#include <ctime>
#include <iostream>

using namespace penumbra;

namespace {

constexpr int skyRays = 4096;
constexpr int sunRays = 64;
constexpr GeoPlace place{41.9, 12.5};
constexpr const char* when = "2025-09-10T15:40:00+02:00";

double whenSeconds() {
    return parseMoment(when).value_or(Moment()).unixSeconds;
}

double cpuMs() {
    return 1000.0 * static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

/// A pixel of ground near the building, and what it can see.
struct GroundPoint {
    int pixel = 0;
    Vec3 point;
    std::vector<bool> seesSky;
    float seesSun = 0;
};

std::vector<GroundPoint> traceGround(const Model& building, const Camera& camera, const Vec3& sun) {
    const RayCaster rays(building);
    const Vec3 eye = camera.position.cast<float>();
    const auto rayOf = [&](int x, int y) -> Vec3 {
        return (cameraFromWorld(camera, 0).linear().transpose() * camera.lens.ray({x, y})).cast<float>();
    };
    std::vector<GroundPoint> ground;
    for (int y = 0; y < camera.lens.height; y += 7) {
        for (int x = 0; x < camera.lens.width; x += 7) {
            const Vec3 ray = rayOf(x, y);
            const Vec3 point = eye - ray * eye.z() / ray.z();
            const auto hidden = [&](int step) {
                return rays.blocked(eye, rayOf(x + step % 3 * 2 - 2, y + step / 3 * 2 - 2));
            };
            if (ray.z() < 0 && point.norm() < 9 && std::ranges::none_of(std::array{0, 2, 4, 6, 8}, hidden)) {
                ground.push_back({y * camera.lens.width + x, point + Vec3(0, 0, 1e-3F), {}, 0});
            }
        }
    }
    parallelFor(static_cast<int>(ground.size()), [&](int i) {
        GroundPoint& each = ground[i];
        for (int ray = 0; ray < skyRays; ++ray) {
            each.seesSky.push_back(!rays.blocked(each.point, spiralDirection(ray, skyRays, 0)));
        }
        for (int ray = 0; ray < sunRays; ++ray) {
            const Vec3 towards = frameAround(sun) * spiralDirection(ray, sunRays, std::cos(radians(0.27F)));
            each.seesSun += rays.blocked(each.point, towards) ? 0 : 1.0F / sunRays;
        }
    });
    return ground;
}

/// The mean difference from the true ratio, under the light that the renderer says it used.
double errorOf(const Renderer& renderer, const std::vector<GroundPoint>& ground) {
    const Light sun = renderer.lights()->lights.front();
    RgbImage map = *renderer.relitMap();
    const Vec2 uv = latLongUv(sun.direction);
    const int row = static_cast<int>(uv.y() * map.height);
    const int column = static_cast<int>(uv.x() * map.width);
    map.at(column, row) = map.at((column + 1) % map.width, row);
    const Rgb fromSun = sun.gain * renderer.daylight()->light.sun * sun.direction.z();
    std::vector<Rgb> fromSky;
    Rgb all = fromSun;
    for (int ray = 0; ray < skyRays; ++ray) {
        const Vec3 towards = spiralDirection(ray, skyRays, 0);
        all += fromSky.emplace_back(pixelToward(map, towards) * towards.z() * 2 * pi / skyRays);
    }
    const Frame picture = renderer.picture();
    double sum = 0;
    for (const GroundPoint& each : ground) {
        Rgb left = each.seesSun * fromSun;
        for (int ray = 0; ray < skyRays; ++ray) {
            left += each.seesSky[ray] ? fromSky[ray] : Rgb::Zero();
        }
        Rgb drawn;
        std::memcpy(drawn.data(), &picture.bytes[each.pixel * sizeof(Vec4)], 3 * sizeof(float));
        sum += (drawn - left.cwiseQuotient(all)).cwiseAbs().mean();
    }
    return sum / static_cast<double>(ground.size());
}

std::shared_ptr<const RgbImage> skyOfFrame(int frame) {
    const SimulatedSky sky = Weather{place, 0.5}.at(whenSeconds() + 20 * frame);
    auto map = std::make_shared<RgbImage>(128, 64, Rgb::Zero());
    for (int y = 0; y < map->height / 2; ++y) {
        for (int x = 0; x < map->width; ++x) {
            map->at(x, y) = sky.radiance(latLongDirection({(x + 0.5F) / map->width, (y + 0.5F) / map->height}));
        }
    }
    return map;
}

struct Measured {
    double mapsMs = 0;    ///< drawing and blurring shadow maps, with the placing of the building's vertices
    double shadowsMs = 0; ///< all else that gives the ground its ratio
    double planesMs = 0;  ///< the part of that in which the basis images are weighted
    double frameMs = 0;
    double error = 0;
};

/// Each pass gets its share of the frame's processor time, so that other work on the machine matters little.
Measured measure(Renderer& renderer, const Project& project, const std::vector<GroundPoint>& ground, int frames,
                 int warmUps = 1) {
    Warnings warnings;
    renderer.setProject(project, warnings);
    Frame video(project.camera.lens.width, project.camera.lens.height, 4, SampleType::F32);
    const std::vector<float> ones(video.bytes.size() / sizeof(float), 1);
    std::memcpy(video.bytes.data(), ones.data(), video.bytes.size());
    std::array<std::vector<double>, 4> times;
    double error = 0;
    for (int frame = -warmUps; frame < frames; ++frame) {
        DrawRequest request{
            .seconds = frame + 2.0, .cameraFromWorld = cameraFromWorld(project.camera, 0), .output = SampleType::F32};
        request.videoIsBlank = true;
        request.sky = skyOfFrame(frame);
        const double start = cpuMs();
        renderer.draw(video, request);
        const double spent = cpuMs() - start;
        if (frame < 0) {
            continue;
        }
        std::array<double, 4> sums{};
        for (const auto& [key, ms] : renderer.passTimes()) {
            const std::string_view name = key;
            sums[0] += name == "maps" ? ms : 0;
            sums[1] += name == "planes" || name == "soft" || name == "sharp" ? ms : 0;
            sums[2] += name == "planes" ? ms : 0;
            sums[3] += ms;
        }
        for (std::size_t i = 0; i < sums.size(); ++i) {
            times.at(i).push_back(spent * sums.at(i) / sums[3]);
        }
        error += errorOf(renderer, ground) / frames;
    }
    return {quantile(times[0], 0.5), quantile(times[1], 0.5), quantile(times[2], 0.5), quantile(times[3], 0.5), error};
}

Project stage(const Path& folder, const Model& building) {
    Project project;
    project.camera = {.lens = {640, 480, 600, 600, 319.5, 239.5}, .position = {5, -16, 8}, .lookAt = {1.5, 0, 2}};
    Model site;
    shapes::add(site, "ground", shapes::matte(Rgb::Constant(0.3F)),
                {shapes::rectangle({-40, -40, 0}, {80, 0, 0}, {0, 80, 0})});
    project.realModels = {{.file = folder / "ground.glb"}};
    writeModel(project.realModels[0].file, site);
    project.virtualObjects = {{.model = {.file = folder / "building.glb"}, .material = PlainMaterial()}};
    writeModel(project.virtualObjects[0].model.file, building);
    project.environment = {folder / "probe.exr", {0, 0, 2}, when};
    writeProbe(project.environment.file,
               traceOutdoorProbe(site, {0, 0, 2}, 256, Weather{place}.at(whenSeconds()).light()));
    project.lighting = Lighting::Outdoor;
    project.place = place;
    project.settings.quality.bounce = false;
    return project;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const int frames = std::max(words.value(2, "5").toInt(), 1);
    const QTemporaryDir scratch;
    qputenv("XDG_CACHE_HOME", scratch.path().toUtf8());
    const Model building = makeRoundTemple(std::max(words.value(1, "14").toInt(), 1));
    const Project still = stage(toPath(scratch.path()), building);
    const Vec3d sun = sunDirection(whenSeconds(), place);
    const std::vector<GroundPoint> ground = traceGround(building, still.camera, sun.cast<float>());
    std::cout << building.triangleCount() << " triangles, " << ground.size() << " points of ground\n\n"
              << "| method | lights with maps | making shadows, ms | with applying them, ms | whole frame, ms | error "
                 "in sun, % | error under cloud, % |\n"
              << "| --- | --- | --- | --- | --- | --- | --- |\n";

    const HeadlessContext context;
    Renderer renderer;
    const auto withMaps = [&](int count, bool redrawn) {
        Project project = still;
        project.settings.quality.shadowLights = count;
        project.settings.quality.lights = std::max(count, project.settings.quality.lights);
        if (redrawn) {
            // Too slow to be seen; but the maps of what moves are drawn in every frame.
            project.virtualObjects[0].animation.spin = Spin{.degreesPerSecond = 1e-3};
        }
        return project;
    };
    // The maps are not charged for placing the vertices, nor for the sun's map.
    const double overheadMs = measure(renderer, withMaps(1, true), ground, frames).mapsMs;
    const auto printRow = [&](const char* method, Project project, bool underCloudToo) {
        const Measured sunny = measure(renderer, project, ground, frames);
        project.settings.trims = {{.direction = sun, .mute = true}};
        const QString cloudy =
            underCloudToo ? QString::number(100 * measure(renderer, project, ground, 2, 0).error, 'f', 2) : "";
        const double mapsMs = std::max(sunny.mapsMs - overheadMs, 0.0);
        std::cout << QString("| %1 | %2 | %3 | %4 | %5 | %6 | %7 |\n")
                         .arg(method)
                         .arg(project.settings.quality.shadowLights)
                         .arg(sunny.planesMs + mapsMs, 0, 'f', 1)
                         .arg(sunny.shadowsMs + mapsMs, 0, 'f', 0)
                         .arg(sunny.frameMs, 0, 'f', 0)
                         .arg(100 * sunny.error, 0, 'f', 2)
                         .arg(cloudy)
                         .toStdString()
                  << std::flush;
    };
    Project planes = withMaps(Quality().shadowLights, false);
    planes.settings.shadows = ShadowMethod::Planes;
    printRow("planes", planes, true);
    for (const int count : {10, 128, 256, 512}) {
        printRow("maps, drawn in every frame", withMaps(count, true), false);
        printRow("maps, kept", withMaps(count, false), true);
    }
}
