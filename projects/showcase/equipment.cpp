#include "projects/showcase/equipment.h"

#include "projects/project_text.h"

namespace penumbra {
namespace {

QString nameAmong(const auto& list, std::size_t index, const QString& pattern) {
    const std::string& name = list.at(index).name;
    return name.empty() ? pattern.arg(index + 1) : QString::fromStdString(name);
}

std::string nextNameAmong(const auto& list, const QString& pattern) {
    for (std::size_t number = list.size() + 1;; ++number) {
        std::string name = pattern.arg(number).toStdString();
        if (std::ranges::none_of(list, [&](const auto& entry) { return entry.name == name; })) {
            return name;
        }
    }
}

Vec3d inMillimetres(const Vec3d& point) {
    return point.unaryExpr([](double metres) { return std::round(metres * 1000) / 1000 + 0.0; });
}

/// What the equipment stands round: by default a table-top at the origin.
struct Exhibit {
    Vec3d centre{0, 0, 0.1};
    double distance = 1.1;

    explicit Exhibit(const Showcase& showcase) {
        if (!showcase.projectors.empty() || !showcase.observers.empty()) {
            const Camera& camera =
                showcase.observers.empty() ? showcase.projectors.front().camera : showcase.observers.front().camera;
            centre = camera.lookAt;
            distance = (camera.lookAt - camera.position).norm();
        }
    }

    /// An azimuth of 0 is in front, to the south.
    [[nodiscard]] Vec3d place(double azimuthDeg, double elevationDeg) const {
        return inMillimetres(centre - distance * directionOf({-azimuthDeg, -elevationDeg}));
    }
};

/// Left and right of the front in turn, further round each time.
double spreadDeg(std::size_t index, double firstDeg, double stepDeg) {
    const std::size_t pair = index / 2;
    return (index % 2 == 0 ? -1 : 1) * (firstDeg + stepDeg * static_cast<double>(pair));
}

} // namespace

QString projectorName(const Showcase& showcase, std::size_t index) {
    return nameAmong(showcase.projectors, index, ProjectText::tr("Projector %1"));
}

QString observerName(const Showcase& showcase, std::size_t index) {
    return nameAmong(showcase.observers, index, ProjectText::tr("Observer %1"));
}

QString lightName(const Showcase& showcase, std::size_t index) {
    return nameAmong(showcase.lights, index, ProjectText::tr("Light %1"));
}

std::optional<Problem> firstLack(const Project& project) {
    const Showcase& showcase = showcaseOf(project);
    const auto lack = [](const QString& cause, const char* key) {
        return Problem{
            {}, cause, ProjectText::tr("Add one in the workstation, or add \"%1\" to the scene file.").arg(key)};
    };
    if (project.realModels.empty()) {
        return lack(ProjectText::tr("The showcase has no real object."), "real");
    }
    if (showcase.projectors.empty()) {
        return lack(ProjectText::tr("The showcase has no projector."), "projectors");
    }
    if (showcase.observers.empty()) {
        return lack(ProjectText::tr("The showcase has no observer."), "observers");
    }
    if (showcase.lights.empty()) {
        return lack(ProjectText::tr("The showcase has no virtual light."), "lights");
    }
    return std::nullopt;
}

void requireWholeShowcase(const Project& project, const Path& source) {
    if (const std::optional<Problem> lack = firstLack(project)) {
        throw InputError(source, lack->cause, lack->remedy);
    }
}

void addProjector(Showcase& showcase) {
    const Exhibit exhibit(showcase);
    Projector projector{.name = nextNameAmong(showcase.projectors, ProjectText::tr("Projector %1"))};
    projector.camera = {.lens = {800, 600, 1000, 1000, 399.5, 299.5},
                        .position = exhibit.place(spreadDeg(showcase.projectors.size(), 40, 40), 50),
                        .lookAt = exhibit.centre};
    projector.intensity *= std::round(10 * exhibit.distance * exhibit.distance) / 10 + 0.1;
    showcase.projectors.push_back(std::move(projector));
}

void addObserver(Showcase& showcase) {
    const Exhibit exhibit(showcase);
    const std::size_t count = showcase.observers.size();
    showcase.observers.push_back(
        {.name = nextNameAmong(showcase.observers, ProjectText::tr("Observer %1")),
         .camera = {.lens = {800, 600, 1100, 1100, 399.5, 299.5},
                    .position = exhibit.place(count == 0 ? 0 : spreadDeg(count - 1, 60, 60), 28),
                    .lookAt = exhibit.centre}});
}

void addLight(Showcase& showcase, LightType type) {
    const Exhibit exhibit(showcase);
    VirtualLight light{.name = nextNameAmong(showcase.lights, ProjectText::tr("Light %1")), .type = type};
    const double intensity = std::round(15 * exhibit.distance * exhibit.distance) / 10 + 0.1;
    if (type == LightType::Point) {
        light.position = exhibit.place(spreadDeg(showcase.lights.size() + 1, 20, 35), 55);
        light.intensity.setConstant(intensity);
    } else {
        const Vec3d centre = exhibit.place(0, 75);
        const double half = 0.15 * exhibit.distance;
        light.corners = {inMillimetres(centre + Vec3d(-half, -half, 0)), inMillimetres(centre + Vec3d(-half, half, 0)),
                         inMillimetres(centre + Vec3d(half, half, 0)), inMillimetres(centre + Vec3d(half, -half, 0))};
        light.radiance.setConstant(std::round(intensity / (4 * half * half)));
    }
    showcase.lights.push_back(std::move(light));
}

void removeProjector(Showcase& showcase, std::size_t index) {
    const auto removed = static_cast<int>(index);
    showcase.projectors.erase(showcase.projectors.begin() + removed);
    std::erase_if(showcase.captures, [&](const ReflectanceCapture& capture) { return capture.projector == removed; });
    for (ReflectanceCapture& capture : showcase.captures) {
        capture.projector -= capture.projector > removed ? 1 : 0;
    }
}

MirrorDisplay displayFor(const Camera& eye) {
    const Eigen::Matrix3d axes = cameraFromWorld(eye, 0).linear().transpose();
    const double distance = (eye.lookAt - eye.position).norm();
    const Vec3d right = axes.col(0) * distance * eye.lens.width / (2 * eye.lens.fx);
    const Vec3d up = -axes.col(1) * distance * eye.lens.height / (2 * eye.lens.fy);
    const Vec3d centre = eye.position + 0.55 * distance * axes.col(2);
    const Vec3d normal = (-axes.col(1) - axes.col(2)).normalized();
    const auto reflected = [&](const Vec3d& point) -> Vec3d {
        return inMillimetres(point - 2 * (point - centre).dot(normal) * normal);
    };
    const auto onMirror = [&](double across, double along) -> Vec3d {
        return inMillimetres(centre + 0.8 * (across * right + along * (up + up.norm() * axes.col(2))));
    };
    // A reflection swaps left and right.
    return {
        {reflected(eye.lookAt + up + right), reflected(eye.lookAt + up - right), reflected(eye.lookAt - up + right)},
        {onMirror(-1, 1), onMirror(1, 1), onMirror(-1, -1)}};
}

} // namespace penumbra
