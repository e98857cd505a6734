#pragma once

#include "core/io/picture_file.h"
#include "core/io/probe_file.h"
#include "projects/project_files.h"
#include "render/session/project_edits.h"

#include <QTemporaryDir>

#include <random>

namespace penumbra::test {

/// A spinning pyramid on a floor under a sky with a sun, small enough to load in a moment, in a folder of its own.
class SmallScene {
public:
    static constexpr int width = 160;
    static constexpr int height = 120;

    SmallScene() {
        resizeLens(project.camera.lens, width, height);
        project.camera.position = {0, -3, 1.5};
        project.video.file = path("plate.png");
        writePicture(project.video.file, plate(0));
        project.environment.file = path("probe.exr");
        writeProbe(project.environment.file, sky());
        project.realModels.push_back({.file = writeFloorModel(path(""))});
        writeModel(path("pyramid.glb"), pyramid());
        project.virtualObjects.push_back({.model = {.file = path("pyramid.glb")}, .animation = {.spin = Spin()}});
        project.settings.quality = {.lights = 16, .shadowLights = 4, .mapSize = 128};
    }

    [[nodiscard]] Path path(const QString& name) const { return toPath(folder_.filePath(name)); }

    /// Writes `project` as a scene file.
    [[nodiscard]] Path write() const {
        exportScene(project, path("scene.json"));
        return path("scene.json");
    }

    /// Noisy, so that a picture which was resampled or recoded cannot pass for it.
    static Frame plate(unsigned seed) {
        std::mt19937 random(seed);
        Frame frame(width, height, 4, SampleType::U8);
        for (std::size_t i = 0; i < frame.bytes.size(); ++i) {
            frame.bytes[i] = i % 4 == 3 ? 255 : 130 + random() % 40;
        }
        return frame;
    }

    static Vec3 sunDirection() { return latLongDirection({20.5F / 64, 8.5F / 32}); }

    static RgbImage sky() {
        RgbImage map(64, 32, Rgb::Constant(0.3F));
        map.at(20, 8) = Rgb::Constant(400);
        return map;
    }

    Project project;

private:
    static Model pyramid() {
        const std::array corners{Vec3(-0.5, -0.5, 0), Vec3(0.5, -0.5, 0), Vec3(0.5, 0.5, 0), Vec3(-0.5, 0.5, 0)};
        const Vec3 top(0, 0, 1);
        Mesh mesh{.material = {.baseColour = Rgb(0.7, 0.2, 0.1)}};
        const auto addFace = [&](const Vec3& a, const Vec3& b, const Vec3& c) {
            for (const Vec3& corner : {a, b, c}) {
                mesh.indices.push_back(mesh.vertices.size());
                mesh.vertices.push_back({corner, (b - a).cross(c - a).normalized()});
            }
        };
        for (std::size_t side = 0; side < 4; ++side) {
            addFace(corners.at(side), corners.at((side + 1) % 4), top);
            addFace(corners.at((side + 1) % 4), corners.at(side), Vec3::Zero());
        }
        return {{mesh}};
    }

    QTemporaryDir folder_;
};

inline Frame pictureIn(const Path& file) {
    Warnings warnings;
    return readPicture(file, false, warnings);
}

} // namespace penumbra::test
