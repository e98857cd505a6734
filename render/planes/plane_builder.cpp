#include "render/planes/plane_builder.h"

#include "projects/plane_state.h"
#include "render/planes/plane_text.h"

namespace penumbra {
namespace {

/// Of the light that the dome carries, the share that comes from lamps too near to be taken as sky.
float nearLampShare(const Scene& scene, const PlaneSubject& subject) {
    float all = 1e-20F;
    float near = 0;
    for (const Light& light : scene.lights->lights) {
        const float power = light.gain * luminance(light.power);
        all += power;
        if (light.lamp && light.position && light.shadow != Light::Shadow::Sharp &&
            subject.bounds().exteriorDistance(*light.position) < 5 * subject.size()) {
            near += power;
        }
    }
    return near / all;
}

} // namespace

void PlaneBuilder::addTo(Scene& scene, const Project& project, Warnings& warnings, const Progress& progress) {
    if (project.settings.shadows == ShadowMethod::Planes && !project.settings.classic) {
        add(scene, project, warnings, progress);
    }
    lastSharp_ = scene.sharpBasis;
    subjects_.sweep();
    bakes_.sweep();
}

void PlaneBuilder::add(Scene& scene, const Project& project, Warnings& warnings, const Progress& progress) {
    std::vector<std::tuple<Shared<Model>, Placement>> still;
    for (const SceneObject& object : scene.objects) {
        if (PlaneSubject::includes(object)) {
            still.emplace_back(object.model, object.placement);
        }
    }
    if (still.empty()) {
        if (!scene.objects.empty()) {
            warnings.push_back(
                {{},
                 PlaneText::tr("Shadowing planes serve objects without an animation, and there is none."),
                 PlaneText::tr("Shadow maps are used.")});
        }
        return;
    }
    // Baking at each step of a drag would stop the picture for seconds.
    if (planesOutOfDate(project)) {
        warnings.push_back({{},
                            PlaneText::tr("The shadowing planes are out of date: something has moved since the bake."),
                            PlaneText::tr("Shadow maps are used until you bake again: Calibrate > Shadowing Planes.")});
        return;
    }
    const Shared<PlaneSubject> subject = subjects_.get({scene.site, still}, [&] { return PlaneSubject(scene); });
    const std::vector<ShadowPlane> planes = project.planes ? project.planes->planes : std::vector<ShadowPlane>();
    const Shared<PlaneBake> bake = bakes_.get({subject, planes}, [&] { return bakePlanes(subject, planes, progress); });
    if (bake->bases.empty()) {
        warnings.push_back({{},
                            PlaneText::tr("No flat real surface takes the objects' shadows, so no plane was placed."),
                            PlaneText::tr("Shadow maps are used.")});
        return;
    }
    if (bake->missedShare > PlaneCover::tolerableShare) {
        warnings.push_back(
            {{},
             PlaneText::tr("The shadowing planes miss %1% of the shadows.").arg(qRound(100 * bake->missedShare)),
             PlaneText::tr("Add or widen planes in Calibrate > Shadowing Planes, or use shadow maps.")});
    }
    if (nearLampShare(scene, *subject) > 0.25F) {
        warnings.push_back({{},
                            PlaneText::tr("Much of the light comes from wide lamps nearby, which shadowing planes take "
                                          "as distant."),
                            PlaneText::tr("Shadow maps put their shadows in the right place.")});
    }
    scene.planes = bake;
    scene.sharpBasis = lastSharp_;
    scene.sharpBasis = sharpBasisOf(scene, progress);
}

} // namespace penumbra
