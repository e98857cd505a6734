#pragma once

#include "capture/demo/shapes.h"
#include "core/io/probe_file.h"
#include "render/gl/headless_context.h"
#include "render/renderer.h"

#include <QTemporaryDir>

#include <cstring>

namespace penumbra::test {

/// A sky of one radiance, with suns added to it.
struct TestSky {
    RgbImage map;

    explicit TestSky(const Rgb& radiance, int width = 512) : map(width, width / 2, radiance) {}

    /// `irradiance` is what the sun gives a surface that faces it.
    TestSky& addSun(const Vec3& towards, float radiusDeg, const Rgb& irradiance) {
        std::vector<Rgb*> inside;
        float solidAngle = 0;
        for (int y = 0; y < map.height; ++y) {
            for (int x = 0; x < map.width; ++x) {
                const Vec3 direction = latLongDirection({(x + 0.5F) / map.width, (y + 0.5F) / map.height});
                if (direction.dot(towards.normalized()) > std::cos(radians(radiusDeg))) {
                    inside.push_back(&map.at(x, y));
                    solidAngle += latLongSolidAngle(y, map.width, map.height);
                }
            }
        }
        for (Rgb* pixel : inside) {
            *pixel += irradiance / solidAngle;
        }
        return *this;
    }
};

/// Builds a project from meshes and renders it in linear light. The video is 1 everywhere unless one is given, so a
/// real pixel comes out as its ratio.
class Studio {
public:
    Studio() {
        project.camera.lens = {320, 240, 300, 300, 159.5, 119.5};
        project.camera.position = {0, -3.5, 2.5};
        project.camera.lookAt = {0, 0, 0.3};
    }

    static Mesh floor() { return shapes::rectangle({-20, -20, 0}, {40, 0, 0}, {0, 40, 0}); }

    void setProbe(const RgbImage& probe) {
        project.environment.file = nextFile(".exr");
        writeProbe(project.environment.file, probe);
    }

    void addReal(const Mesh& mesh) { project.realModels.push_back({.file = write(mesh)}); }

    /// With its own material.
    VirtualObject& addVirtual(const Mesh& mesh, const Vec3d& position = Vec3d::Zero()) {
        return project.virtualObjects.emplace_back(
            VirtualObject{.model = {.file = write(mesh), .placement = {.position = position}}});
    }

    VirtualObject& addMatt(const Mesh& mesh, const Vec3d& position, const Vec3d& albedo) {
        VirtualObject& object = addVirtual(mesh, position);
        object.material = PlainMaterial{.albedo = albedo};
        return object;
    }

    [[nodiscard]] Frame flatVideo(float value) const {
        Frame frame(project.camera.lens.width, project.camera.lens.height, 4, SampleType::F32);
        const std::vector<float> values(frame.bytes.size() / sizeof(float), value);
        std::memcpy(frame.bytes.data(), values.data(), frame.bytes.size());
        return frame;
    }

    Frame renderWith(Renderer& used, const Frame& video, SampleType output, double seconds = 0,
                     View view = View::Composite) const {
        Warnings warnings;
        used.setProject(project, warnings);
        used.draw(video, {seconds, cameraFromWorld(project.camera, seconds, turn), view, output});
        return used.picture();
    }

    RgbImage render(float video = 1, double seconds = 0, View view = View::Composite) {
        return linear(renderWith(renderer, flatVideo(video), SampleType::F32, seconds, view));
    }

    static RgbImage linear(const Frame& picture) {
        RgbImage image(picture.width, picture.height, Rgb::Zero());
        for (std::size_t i = 0; i < image.pixels.size(); ++i) {
            std::memcpy(image.pixels[i].data(), &picture.bytes[i * sizeof(Vec4)], 3 * sizeof(float));
        }
        return image;
    }

    /// The pixel that shows a point of the world.
    [[nodiscard]] Rgb at(const RgbImage& picture, const Vec3& point) const {
        const Vec2d pixel = project.camera.lens.project(cameraFromWorld(project.camera, 0) * point.cast<double>());
        const auto x = static_cast<int>(std::lround(pixel.x()));
        const auto y = static_cast<int>(std::lround(pixel.y()));
        if (x < 0 || y < 0 || x >= picture.width || y >= picture.height) {
            throw std::out_of_range("the point is outside the picture");
        }
        return picture.at(x, y);
    }

    HeadlessContext context;
    Renderer renderer;
    Project project;
    PanTilt turn;

private:
    Path nextFile(const char* suffix) { return toPath(folder_.filePath(QString::number(++files_) + suffix)); }

    Path write(const Mesh& mesh) {
        Path file = nextFile(".glb");
        writeModel(file, {{mesh}});
        return file;
    }

    QTemporaryDir folder_;
    int files_ = 0;
};

} // namespace penumbra::test

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double got = (actual);                                                                                   \
        const double wanted = (expected);                                                                              \
        QVERIFY2(std::abs(got - wanted) <= (tolerance),                                                                \
                 qPrintable(QString("%1 is %2, not %3").arg(#actual).arg(got).arg(wanted)));                           \
    } while (false)
