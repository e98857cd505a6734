#include "widgets/stage/project_things.h"

#include "projects/records/plane_setup.h"
#include "projects/records/rig_session.h"
#include "projects/records/showcase.h"
#include "render/session/probe_chart.h"
#include "widgets/showcase/showcase_things.h"
#include "widgets/window/theme.h"

namespace penumbra {
namespace {

using Look = StageThing::Look;

Mat4 standingAt(const Vec3d& position) {
    return Affine(Eigen::Translation3f(position.cast<float>())).matrix();
}

StageThing modelThing(Look look, const Selection& part, const PlacedModel& placed, const Affine& pose) {
    return {
        .look = look,
        .name = displayName(placed),
        .part = part,
        .worldFromThing = pose.matrix(),
        .source = {.file = placed.file, .up = placed.up, .metresPerUnit = placed.metresPerUnit, .shape = placed.shape},
        .moves = true,
        .turns = true,
        .scales = true};
}

QColor shownColour(const Vec3d& linear) {
    const Vec3 coded = linear.cwiseMax(0).cwiseMin(1).array().pow(1 / 2.2).cast<float>();
    return QColor::fromRgbF(coded.x(), coded.y(), coded.z());
}

void addLightThings(StageThings& things, const StageMoment& moment, const Vec3d& probe) {
    constexpr double skyMetres = 3;
    constexpr QColor ambientColour(0x70, 0xb0, 0xff, 170);
    const LightSet& set = *moment.lights->lightSet;
    const int selected = moment.selectedLight ? set.lightAt(*moment.selectedLight) : -1;
    for (int i = 0; i < std::ssize(set.lights); ++i) {
        const Light& light = set.lights[i];
        const bool ambient = light.shadow == Light::Shadow::Field;
        const Vec3d place = light.position ? Vec3d(light.position->cast<double>())
                                           : Vec3d(probe + skyMetres * light.direction.cast<double>());
        things.push_back({.look = i == selected ? Look::Mark : Look::Light,
                          .name = (ambient ? ProjectThings::tr("Light %1, ambient")
                                           : ProjectThings::tr("Light %1, with a shadow map"))
                                      .arg(i + 1),
                          .light = moment.lights->anchors.at(i),
                          .worldFromThing = standingAt(place),
                          .colour = ambient ? ambientColour : theme::warning});
    }
}

} // namespace

StageThings ProjectThings::of(const Project& project, const StageMoment& moment) {
    StageThings things;
    for (int i = 0; i < std::ssize(project.realModels); ++i) {
        if (const PlacedModel& real = project.realModels[i]; real.visible) {
            things.push_back(modelThing(Look::Real, {Part::Real, i}, real, worldFromObject(real.placement)));
        }
    }
    for (int i = 0; i < std::ssize(project.virtualObjects); ++i) {
        const VirtualObject& object = project.virtualObjects[i];
        if (!object.model.visible) {
            continue;
        }
        StageThing& thing =
            things.emplace_back(modelThing(Look::Virtual, {Part::Virtual, i}, object.model,
                                           worldFromObject(object.model.placement, object.animation, moment.seconds)));
        if (object.material) {
            thing.colour = shownColour(object.material->albedo + object.material->emission);
        }
        thing.note = keyNote(object.animation, moment);
    }
    if (isShowcase(project)) {
        ShowcaseThings::add(things, project, moment);
        return things;
    }
    for (int i = 0; project.planes && i < std::ssize(project.planes->planes); ++i) {
        const ShadowPlane& plane = project.planes->planes[i];
        const PlacedModel sheet{.name = plane.name.empty() ? tr("Plane %1").arg(i + 1).toStdString() : plane.name,
                                .shape = Shape::Floor};
        things.push_back(modelThing(Look::Sheet, {Part::Plane, i}, sheet, worldFromObject(plane.placement)));
        things.back().colour = theme::good;
    }

    const Camera& camera = project.camera;
    const Pose atRest = camera.head ? cameraFromWorld(camera, HeadReading()) : cameraFromWorld(camera, 0);
    things.push_back({.look = Look::Camera,
                      .name = tr("Camera"),
                      .part = Selection{Part::Camera},
                      .worldFromThing = moment.cameraFromWorld.value_or(atRest).inverse().matrix().cast<float>(),
                      .colour = theme::text,
                      .lens = camera.lens,
                      .moves = !camera.head,
                      .turns = !camera.head,
                      .note = camera.head          ? tr("The head's calibration gives its place.")
                              : project.rigSession ? tr("Moving it overrides its calibration.")
                                                   : QString()});
    things.push_back({.look = Look::Ball,
                      .name = tr("Probe"),
                      .part = Selection{Part::Probe},
                      .worldFromThing = standingAt(project.environment.position),
                      .colour = theme::text,
                      .moves = true});
    if (moment.lights != nullptr && moment.lights->lightSet && !project.environment.file.empty()) {
        addLightThings(things, moment, project.environment.position);
    }
    if (project.rigSession) {
        for (const Fixpoint& point : project.rigSession->fixpoints) {
            things.push_back({.name = QString::fromStdString(point.name),
                              .worldFromThing = standingAt(point.position),
                              .colour = theme::good});
        }
    }
    return things;
}

QString ProjectThings::keyNote(const Animation& animation, const StageMoment& moment) {
    if (animation.keyframes.empty()) {
        return {};
    }
    return moment.playing ? tr("A drag carries its whole motion. Pause to set a key.")
                          : tr("A drag sets its key at %L1 s.").arg(moment.seconds, 0, 'f', 2);
}

void ProjectThings::change(Project& project, const Selection& part, const PlacementChange& by,
                           std::optional<double> keySeconds) {
    if (part.part == Part::Virtual) {
        applyChange(project.virtualObjects.at(part.index), by, keySeconds);
    } else if (part.part == Part::Real) {
        applyChange(project.realModels.at(part.index).placement, by);
    } else if (part.part == Part::Plane) {
        applyChange(project.planes.edit().planes.at(part.index).placement, by);
    } else if (part.part == Part::Camera) {
        applyChange(project.camera, by);
    } else if (part.part == Part::Probe) {
        project.environment.position += by.shift;
    } else if (part.part > Part::Plane) {
        ShowcaseThings::change(project, part, by, keySeconds);
    }
}

} // namespace penumbra
