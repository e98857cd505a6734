#include "capture/demo/showcase/showcase_demo.h"

#include "capture/demo/showcase/showcase_models.h"
#include "capture/footage.h"
#include "capture/simulated/site_panorama.h"
#include "projects/records/show_plan.h"
#include "projects/showcase/equipment.h"

namespace penumbra {
namespace {

Showcase demoEquipment() {
    const Vec3d middle(0, 0.04, 0.09);
    Showcase showcase;
    for (const double side : {-1.0, 1.0}) {
        const bool left = side < 0;
        showcase.projectors.push_back(
            {.name = (left ? CaptureText::tr("Left projector") : CaptureText::tr("Right projector")).toStdString(),
             .camera = {.lens = {640, 480, 740, 740, 319.5, 239.5},
                        .position = {0.55 * side, -0.72, 0.75},
                        .lookAt = {0, 0.02, 0.08}},
             .intensity = Vec3d::Constant(6),
             .blackLevel = 0.002,
             .screen = "window"});
        Observer observer{.name =
                              (left ? CaptureText::tr("Left visitor") : CaptureText::tr("Right visitor")).toStdString(),
                          .camera = {.lens = {640, 480, 864, 864, 319.5, 239.5},
                                     .position = {0.38 * side, -0.86, 0.42},
                                     .lookAt = middle},
                          .screen = "window"};
        if (left) {
            observer.display = displayFor(observer.camera);
        }
        showcase.observers.push_back(std::move(observer));
    }
    showcase.lights = {
        {.name = CaptureText::tr("Daylight").toStdString(),
         .position = {-0.34, -0.36, 0.7},
         .intensity = {0.8, 0.88, 1.04}},
        {.name = CaptureText::tr("Lamp").toStdString(),
         .position = {0.28, -0.3, 0.42},
         .intensity = {0.46, 0.31, 0.16},
         .animation = {.orbit = Orbit{.centre = {0, -0.3, 0.42}, .axis = {0, -0.6, 1}, .degreesPerSecond = 20}}}};
    showcase.ambient = {0.1, 0.1, 0.12};
    return showcase;
}

ShowPlan demoCues(const Project& project) {
    const CueObject amphora{project.virtualObjects.at(0).model.name};
    const CueObject ornament{project.virtualObjects.at(1).model.name};
    const CueObject daylight{project.showcase->lights.at(0).name};
    const CueObject lamp{project.showcase->lights.at(1).name};
    return {.cues = {{CaptureText::tr("As it was found").toStdString(), {daylight}},
                     {CaptureText::tr("Made whole").toStdString(), {daylight, amphora}, 2},
                     {CaptureText::tr("By lamplight").toStdString(), {lamp, amphora, ornament}, 3}}};
}

Project buildShowcaseDemo(const Path& folder, const Progress& /*progress*/) {
    const auto placed = [&](const QString& name, const char* file, const Model& model, const Vec3d& position) {
        writeModel(folder / file, model);
        return PlacedModel{.name = name.toStdString(), .file = folder / file, .placement = {.position = position}};
    };
    const Vec3d amphora(-0.08, 0.03, 0);
    const Vec3d stump(0.16, -0.03, 0);
    Project project;
    project.installation = Installation::Showcase;
    project.realModels = {placed(CaptureText::tr("Niche"), "niche.glb", exhibits::niche(), Vec3d::Zero()),
                          placed(CaptureText::tr("Amphora's foot"), "foot.glb", exhibits::amphoraFoot(), amphora),
                          placed(CaptureText::tr("Column's base"), "stump.glb", exhibits::columnStump(), stump)};
    project.virtualObjects = {
        {placed(CaptureText::tr("Amphora"), "amphora.glb", exhibits::amphoraRest(), amphora)},
        {placed(CaptureText::tr("Ornament"), "ornament.glb", exhibits::ornament(), stump + Vec3d(0, 0, 0.15))}};
    project.virtualObjects.back().animation.spin = Spin{.degreesPerSecond = 30};
    project.showcase = Record(demoEquipment());
    project.show = Record(demoCues(project));
    return project;
}

} // namespace

Demo showcaseDemo() {
    return {.key = "showcase",
            .title = CaptureText::tr("&Showcase: Projected Light"),
            .folder = cacheFolder() / "showcase-demo",
            .sceneName = "showcase.json",
            .edition = 1,
            .build = buildShowcaseDemo};
}

} // namespace penumbra
