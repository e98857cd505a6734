#include "render/passes/relighting_pipeline.h"

#include <numeric>

namespace penumbra {
namespace {

/// Joins the parts that overlap, so that no pixel is drawn twice.
void addPart(std::vector<Rect>& parts, Rect added) {
    for (std::size_t i = 0; i < parts.size();) {
        if (parts[i].overlaps(added)) {
            added = added | parts[i];
            parts.erase(parts.begin() + static_cast<std::ptrdiff_t>(i));
            i = 0;
        } else {
            ++i;
        }
    }
    if (!added.empty()) {
        parts.push_back(added);
    }
}

bool anyMaterial(const Scene& scene, const std::function<bool(const Material&)>& test) {
    return std::ranges::any_of(scene.objects, [&](const SceneObject& object) {
        return object.material ? test(*object.material)
                               : std::ranges::any_of(object.model->meshes, test, &Mesh::material);
    });
}

/// The poses that reach `reach` either way from a pose.
std::vector<Pose> posesAbout(const Pose& cameraFromWorld, const PanTilt& reach) {
    std::vector<Pose> poses;
    for (const int pan : {-1, 0, 1}) {
        for (const int tilt : {-1, 0, 1}) {
            poses.emplace_back(Eigen::AngleAxisd(radians(tilt * reach.tiltDeg), Vec3d::UnitX()) * cameraFromWorld *
                               Eigen::AngleAxisd(radians(pan * reach.panDeg), Vec3d::UnitZ()));
        }
    }
    return poses;
}

/// A few pixels either way, so that a tracker's jitter does not leave the canvas.
std::array<Pose, 2> posesBeside(const Pose& cameraFromWorld, const Lens& lens) {
    const Eigen::AngleAxisd turn(12 / lens.fx, Vec3d(1, 1, 0).normalized());
    return {turn * cameraFromWorld, turn.inverse() * cameraFromWorld};
}

} // namespace

void RelightingPipeline::setScene(const Scene& scene) {
    const Quality& quality = scene.settings.quality;
    const Quality& before = scene_.settings.quality;
    const bool sameLight = scene.lights == scene_.lights && scene.ambient == scene_.ambient &&
                           scene.visibility == scene_.visibility && quality.mapSize == before.mapSize &&
                           quality.softness == before.softness;
    const bool sameSweep = scene.camera.position == scene_.camera.position &&
                           scene.camera.sweep == scene_.camera.sweep && scene.camera.lookAt == scene_.camera.lookAt &&
                           scene.camera.rollDeg == scene_.camera.rollDeg;
    if (!sameLight || !sameSweep || scene.camera.lens != scene_.camera.lens ||
        scene.settings.rectify != scene_.settings.rectify || quality.layerScale != before.layerScale ||
        quality.softStep != before.softStep) {
        real_.reset();
    }
    if (!sameLight || quality.bounce != before.bounce) {
        troupe_.reset();
    }
    if (scene.outdoors && scene_.outdoors ? scene.probe != scene_.probe : scene.lights != scene_.lights) {
        reflections_.reset();
    }
    scene_ = scene;
    site_ = models_.get({scene.site, &scene.site->model});
    casters_ = models_.get({scene.site, &scene.site->casters().model});
    hiders_ = models_.get({scene.site, &scene.site->hiders().model});
    if (!sameLight) {
        light_.emplace(device_, scene_, *casters_);
    }
    planes_.setScene(scene);
    mirrors_ = anyMaterial(scene, [](const Material& material) { return material.mirror > 0; });
    glossy_ = mirrors_ || anyMaterial(scene, [](const Material& material) {
                  return material.metallic > 0 || material.dielectricSpecular > 0;
              });
    if (glossy_ && !reflections_ && scene.outdoors) {
        reflections_.emplace(*scene.probe);
    } else if (glossy_ && !reflections_) {
        reflections_.emplace(device_, *scene.probe, *scene.lights);
    }
    const bool isNew = !troupe_;
    if (isNew) {
        troupe_.emplace(*light_, quality.bounce);
    }
    if (!troupe_->setObjects(scene.objects, quality.mapSize, models_) || isNew) {
        forgetObjects();
    }
}

void RelightingPipeline::forgetObjects() {
    for (const Trace& trace : std::exchange(traces_, {})) {
        addPart(staleObjects_, trace.picture);
    }
    if (real_) {
        real_->forgetObjects();
    }
}

void RelightingPipeline::recolour(const MomentLight& light) {
    light_->recolour(light);
    if (scene_.planes) {
        Scene lit = scene_;
        lit.lights = light.lights;
        planes_.setScene(lit);
    }
    if (glossy_) {
        reflections_->recolour(device_, light);
    }
}

void RelightingPipeline::chooseCanvas(const FieldOfView& view, const Pose& pose, gl::PassTimer& timer) {
    const auto scale = static_cast<float>(scene_.settings.quality.layerScale);
    const bool isNew = !real_;
    if (isNew) {
        const Sweep& sweep = scene_.camera.sweep;
        const Pose rest = cameraFromWorld(scene_.camera, 0);
        sweep_ = Canvas(view, rest, posesAbout(rest, {std::abs(sweep.panDeg), std::abs(sweep.tiltDeg)}), scale);
        real_.emplace(scene_, view, sweep_, *site_, *light_);
    }
    real_->lookFrom(view, pose);
    const bool inSweep = sweep_.holds(view, pose);
    if (isNew || (inSweep ? objects_.canvas() != sweep_ : !objects_.canvas().holds(view, pose))) {
        timer.start("objects");
        objects_.moveTo(device_, inSweep ? sweep_ : Canvas(view, pose, posesBeside(pose, view.lens()), scale),
                        *hiders_);
        drawSiteDepth();
        traces_.clear();
        staleObjects_.clear();
    }
}

void RelightingPipeline::drawSiteDepth() {
    if (hiders_ == site_) {
        siteDepth_ = {};
        return;
    }
    const Rect& all = objects_.canvas().rect();
    if (siteDepth_.rect() != all) {
        siteDepth_ = gl::Texture::multisampled(GL_DEPTH_COMPONENT32F, all.width(), all.height());
    }
    device_.drawTo({.depth = {&siteDepth_}, .depthTest = GL_GREATER});
    gl::Device::clearDepth(0);
    site_->drawDepth(device_, objects_.canvas().clipFromWorld(all), Affine::Identity());
}

void RelightingPipeline::drawObjectDepths(const Mat4& clipFromWorld) const {
    for (const Troupe::Member& member : troupe_->members()) {
        member.actor.drawSurface(device_, clipFromWorld, "MATT");
    }
}

bool RelightingPipeline::noteChanges() {
    const std::vector<Troupe::Member>& members = troupe_->members();
    const bool afresh = traces_.empty();
    traces_.resize(members.size());
    bool anyChanged = false;
    for (std::size_t i = 0; i < members.size(); ++i) {
        const Troupe::Member& member = members[i];
        Trace& trace = traces_[i];
        if (afresh || member.moved) {
            const Trace before = std::exchange(trace, {objects_.partsOf(member.actor.occluder()), {}});
            trace.picture = std::accumulate(trace.parts.begin(), trace.parts.end(), Rect(), std::bit_or());

            addPart(staleObjects_, before.picture);
        }

        if (afresh || member.changed) {
            addPart(staleObjects_, trace.picture);
        }
        anyChanged = anyChanged || (member.changed && member.animated());
    }
    return anyChanged;
}

void RelightingPipeline::updateObjects(const Rect& wanted, gl::PassTimer& timer) {
    std::vector<ObjectLayer::Item> items;
    for (std::size_t i = 0; i < traces_.size() && !staleObjects_.empty(); ++i) {
        items.push_back({&troupe_->members()[i].actor, traces_[i].picture, traces_[i].parts});
    }
    const ObjectLayer::Shading shading{&*light_, glossy_ ? &*reflections_ : nullptr, mirrors_};
    for (const Rect& stale : std::exchange(staleObjects_, {})) {
        const Rect part = stale & wanted;
        if (!part.empty()) {
            timer.start("objects");
            objects_.update(device_, items, shading, part);
        }
        if (part != stale) {
            staleObjects_.push_back(stale);
        }
    }
}

Layers RelightingPipeline::draw(const FieldOfView& view, const DrawRequest& request, gl::PassTimer& timer) {
    if (scene_.objects.empty() && request.view != View::Albedo) {
        return {};
    }
    // Beyond the sweep, a canvas depends on where the camera was when it was drawn.
    const bool turned = std::exchange(lastPose_, request.cameraFromWorld).matrix() != request.cameraFromWorld.matrix();
    if (request.repeatable && turned && !sweep_.holds(view, request.cameraFromWorld)) {
        real_.reset();
    }
    troupe_->setExact(request.repeatable);
    chooseCanvas(view, request.cameraFromWorld, timer);
    Layers layers{.canvas = objects_.canvas(),
                  .objects = &objects_.texture(),
                  .realDepth = hiders_ == site_ ? &objects_.realDepth() : &siteDepth_};
    if (request.view == View::Albedo) {
        layers.ratios = real_->irradiances(device_, timer);
        return layers;
    }
    if (!troupe_->setStates(request.objects, request.seconds)) {
        forgetObjects();
    }
    troupe_->update(device_, timer);
    planes_.update(*troupe_, timer);
    // What an animation changes will be stale again in the next frame, so only what the camera sees of it is drawn.
    const bool onlyInView = noteChanges();
    layers.ratios = real_->ratios(device_, *troupe_, planes_, onlyInView, timer);
    updateObjects(onlyInView ? layers.canvas.partSeen(view, request.cameraFromWorld) : layers.canvas.rect(), timer);
    for (const Trace& trace : traces_) {
        layers.objectParts.insert(layers.objectParts.end(), trace.parts.begin(), trace.parts.end());
    }
    return layers;
}

} // namespace penumbra
