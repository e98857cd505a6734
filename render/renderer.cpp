#include "render/renderer.h"

#include "render/daylight/daylight_follower.h"
#include "render/gl/device_error.h"
#include "render/passes/classic_pipeline.h"
#include "render/passes/composite_pass.h"
#include "render/passes/layer_split.h"
#include "render/passes/phantom_pass.h"
#include "render/passes/relighting_pipeline.h"
#include "render/passes/video_input.h"
#include "render/scene/scene_builder.h"

#include <QCoreApplication>

#include <cassert>

namespace penumbra {

struct Renderer::State {
    gl::Device device;
    gl::PassTimer timer;
    GpuModels models;
    SceneBuilder builder;
    Scene scene;
    DaylightFollower daylight;
    Shared<GpuModel> site;
    std::optional<FieldOfView> view;
    VideoInput input;
    std::unique_ptr<Pipeline> pipeline;
    PhantomPass phantoms;
    std::optional<CompositePass> compositor;
    std::vector<PassTime> passTimes;
    DrawnFrame drawn;
};

Renderer::Renderer() : state_(std::make_unique<State>()) {}

Renderer::~Renderer() = default;

void Renderer::setProject(const Project& project, Warnings& warnings, const Progress& progress) {
    State& state = *state_;
    const Scene before = std::exchange(state.scene, state.builder.build(project, warnings, progress));
    const Scene& scene = state.scene;
    state.device.reset();
    if (!state.pipeline || scene.settings.classic != before.settings.classic) {
        if (scene.settings.classic) {
            state.pipeline = std::make_unique<ClassicPipeline>(state.device, state.models);
        } else {
            state.pipeline = std::make_unique<RelightingPipeline>(state.device, state.models);
        }
    }
    const Lens& lens = scene.camera.lens;
    if (!state.compositor || lens != before.camera.lens || scene.settings.rectify != before.settings.rectify) {
        state.view.emplace(scene.settings.rectify ? lens.withoutDistortion() : lens);
        state.compositor.emplace(lens, scene.settings.rectify);
    }
    state.site = state.models.get({scene.site, &scene.site->model});
    state.pipeline->setScene(state.daylight.adopt(scene));
    state.models.sweep();
    throwOnDeviceError();
}

void Renderer::draw(const Frame& video, const DrawRequest& request) {
    State& state = *state_;
    assert(state.pipeline && video.width == state.scene.camera.lens.width &&
           video.height == state.scene.camera.lens.height);
    state.device.reset();
    if (state.scene.outdoors) {
        state.timer.start("daylight");
        if (const Scene* stepped = state.daylight.moveSun(request)) {
            state.timer.start("site");
            state.pipeline->setScene(*stepped);
        }
        state.timer.start("daylight");
        if (const MomentLight* light = state.daylight.relight(video, request)) {
            state.pipeline->recolour(*light);
        }
    }
    state.timer.start("video");
    const gl::Texture& colour = state.input.upload(state.device, video, state.scene.video.bayer);
    Layers layers;
    if (request.view == View::Phantoms) {
        state.timer.start("site");
        layers = state.phantoms.draw(state.device, *state.site, *state.view, request.cameraFromWorld);
    } else if (request.view != View::Video) {
        layers = state.pipeline->draw(*state.view, request, state.timer);
    }
    state.timer.start("composite");
    state.compositor->draw(state.device, colour, layers, state.scene, request);
    state.drawn = {&colour, std::move(layers), request};
    state.passTimes = state.timer.finish();
    throwOnDeviceError();
}

void Renderer::watch(const Frame& video, const DrawRequest& request) {
    if (state_->scene.outdoors) {
        state_->daylight.watch(video, request);
    }
}

Frame Renderer::picture() const {
    return state_->compositor->picture();
}

PictureLayers Renderer::layers() const {
    State& state = *state_;
    assert(state.drawn.video != nullptr && state.drawn.request.view == View::Composite);
    const Shared<Site>& site = state.scene.site;
    PictureLayers split = splitLayers(state.device, state.drawn, state.scene, *state.view, *state.pipeline,
                                      *state.models.get({site, &site->hiders().model}));
    throwOnDeviceError();
    return split;
}

const std::vector<PassTime>& Renderer::passTimes() const {
    return state_->passTimes;
}

std::shared_ptr<const DaylightEstimate> Renderer::daylight() const {
    return state_->daylight.estimate();
}

std::shared_ptr<const RgbImage> Renderer::relitMap() const {
    return state_->daylight.relitMap();
}

std::shared_ptr<const DaylightMaps> Renderer::daylightMaps() const {
    const Shared<Outdoors>& outdoors = state_->scene.outdoors;
    return outdoors ? Shared<DaylightMaps>(outdoors->trusted, &outdoors->trusted->maps) : nullptr;
}

std::shared_ptr<const LightSet> Renderer::lights() const {
    return state_->scene.lights;
}

} // namespace penumbra
