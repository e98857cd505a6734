#pragma once

#include "capture/simulated/surface.h"
#include "core/frame_colour.h"
#include "projects/records/showcase.h"
#include "render/showcase/showcase_renderer.h"
#include "tests/render/studio.h"

namespace penumbra::test {

/// Builds a showcase from meshes, draws it, and works out by rays what its pictures do to the real parts.
class Vitrine {
public:
    static Camera camera(const Vec3d& position, const Vec3d& lookAt, int width, double focalInWidths = 1) {
        const int height = width * 3 / 4;
        const double focal = focalInWidths * width;
        return {{width, height, focal, focal, (width - 1) / 2.0, (height - 1) / 2.0}, position, lookAt};
    }

    static Vec2d pixelOf(const Camera& device, const Vec3& point) {
        return device.lens.project(cameraFromWorld(device, 0.0) * point.cast<double>());
    }

    static Vec3 rayOf(const Camera& device, int x, int y) {
        return (cameraFromWorld(device, 0.0).linear().transpose() * device.lens.ray(Vec2d(x, y))).cast<float>();
    }

    static RgbImage linear(const Frame& picture, const Response& response = {}) {
        return linearPicture(picture, Bayer::None, response);
    }

    /// Black outside the picture.
    static Rgb at(const RgbImage& picture, const Vec2d& pixel) {
        const Eigen::Vector2i nearest = pixel.array().round().cast<int>();
        const bool inside = nearest.minCoeff() >= 0 && nearest.x() < picture.width && nearest.y() < picture.height;
        return inside ? picture.at(nearest.x(), nearest.y()) : Rgb::Zero();
    }

    /// The mean over the colours, in 8-bit levels of sRGB.
    static double levelsBetween(const Rgb& a, const Rgb& b) {
        const auto coded = [](float value) { return 255 * Response().encode(std::min(value, 1.0F)); };
        return (a.unaryExpr(coded) - b.unaryExpr(coded)).cwiseAbs().mean();
    }

    Showcase& setup() { return project.showcase.edit(); }

    void addReal(Mesh mesh, const Rgb& albedo) {
        project.realModels.push_back({.file = write(mesh), .albedo = albedo.cast<double>()});
        mesh.material = shapes::matte(albedo);
        real.meshes.push_back(mesh);
        all.meshes.push_back(std::move(mesh));
    }

    void addVirtual(Mesh mesh, const Rgb& albedo) {
        project.virtualObjects.push_back({{.file = write(mesh)}, PlainMaterial{.albedo = albedo.cast<double>()}});
        mesh.material = shapes::matte(albedo);
        all.meshes.push_back(std::move(mesh));
    }

    void load() {
        warnings.clear();
        renderer.setProject(project, warnings);
        realRays_.emplace(real);
    }

    void draw(const ShowcaseRequest& request = {}) {
        renderer.draw(request);
        projected.clear();
        for (int i = 0; i < std::ssize(project.showcase->projectors); ++i) {
            projected.push_back(linear(renderer.projectorPicture(i), project.showcase->projectors[i].response));
        }
        overlays.clear();
        for (int i = 0; i < std::ssize(project.showcase->observers); ++i) {
            overlays.push_back(linear(renderer.overlay(i)));
        }
    }

    /// What the projectors' last pictures give a point of the real parts directly.
    [[nodiscard]] Rgb irradiance(const Vec3& point, const Vec3& normal) const {
        Rgb sum = Rgb::Zero();
        for (std::size_t i = 0; i < projected.size(); ++i) {
            const Projector& projector = project.showcase->projectors[i];
            const Vec3 towards = projector.camera.position.cast<float>() - point;
            if (towards.dot(normal) > 0 && !realRays_->blocked(liftedOff(point, normal), towards, 1)) {
                const auto black = static_cast<float>(projector.blackLevel);
                const Rgb level = black + (1 - black) * at(projected[i], pixelOf(projector.camera, point)).array();
                sum += projector.intensity.cast<float>().cwiseProduct(level) * towards.normalized().dot(normal) /
                       towards.squaredNorm();
            }
        }
        return sum;
    }

    /// The real parts under that light, plus the overlay.
    [[nodiscard]] Rgb seen(int observer, int x, int y) const {
        const Camera& eye = project.showcase->observers[observer].camera;
        Rgb sum = overlays[observer].at(x, y);
        if (const auto surface = findSurface(real, *realRays_, eye.position.cast<float>(), rayOf(eye, x, y))) {
            sum += surface->albedo.cwiseProduct(irradiance(surface->position, surface->normal)) / pi;
        }
        return sum;
    }

    [[nodiscard]] Rgb overlayAt(int observer, const Vec3& point) const {
        return at(overlays[observer], pixelOf(project.showcase->observers[observer].camera, point));
    }

    [[nodiscard]] bool warns(const QString& words) const {
        return std::ranges::any_of(warnings, [&](const Problem& problem) { return problem.text().contains(words); });
    }

    [[nodiscard]] Path path(const QString& name) const { return toPath(folder_.filePath(name)); }

    HeadlessContext context;
    ShowcaseRenderer renderer;
    Project project;
    Warnings warnings;
    Model real;
    Model all;
    std::vector<RgbImage> projected;
    std::vector<RgbImage> overlays;

private:
    Path write(const Mesh& mesh) {
        Path file = path(QString::number(all.meshes.size()) + ".glb");
        writeModel(file, {{mesh}});
        return file;
    }

    QTemporaryDir folder_;
    std::optional<RayCaster> realRays_;
};

} // namespace penumbra::test
