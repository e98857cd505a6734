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

} // namespace

void RelightingPipeline::setScene(const Scene& scene) {
    const Quality& quality = scene.settings.quality;
    const Quality& before = scene_.settings.quality;
    const bool sameLight = scene.lights == scene_.lights && scene.ambient == scene_.ambient &&
                           scene.visibility == scene_.visibility && quality.mapSize == before.mapSize &&
                           quality.softness == before.softness;
    if (scene.camera.lens != scene_.camera.lens || scene.camera.sweep != scene_.camera.sweep ||
        scene.settings.rectify != scene_.settings.rectify || quality.layerScale != before.layerScale) {
        canvas_ = {};
    }
    if (!sameLight || quality.softStep != before.softStep) {
        real_.reset();
    }
    if (!sameLight || quality.bounce != before.bounce) {
        troupe_.reset();
    }
    if (scene.lights != scene_.lights) {
        reflections_.reset();
    }
    scene_ = scene;
    site_ = models_.get({scene.site, &scene.site->model});
    if (!sameLight) {
        light_.emplace(device_, scene_, *site_);
    }
    mirrors_ = anyMaterial(scene, [](const Material& material) { return material.mirror > 0; });
    glossy_ = mirrors_ || anyMaterial(scene, [](const Material& material) {
                  return material.metallic > 0 || material.dielectricSpecular > 0;
              });
    if (glossy_ && !reflections_) {
        reflections_.emplace(device_, *scene.probe, *scene.lights);
    }
    const bool isNew = !troupe_;
    if (isNew) {
        troupe_.emplace(*light_, quality.bounce);
    }
    if (!troupe_->setObjects(scene.objects, quality.mapSize, models_) || isNew) {
        for (const Trace& trace : std::exchange(traces_, {})) {
            staleReal_ = staleReal_ | trace.footprint.bounds;
            addPart(staleObjects_, trace.picture);
        }
    }
}

void RelightingPipeline::chooseCanvas(const FieldOfView& view, const Pose& pose) {
    const Sweep& sweep = scene_.camera.sweep;
    const auto scale = static_cast<float>(scene_.settings.quality.layerScale);
    // A camera that has turned off its canvas will turn further, and gets room to; one that travels gains nothing by
    // it.
    const double roomDeg = canvas_.standsAt(pose) ? 8 : 0;
    const PanTilt reach{std::abs(sweep.panDeg) + roomDeg, std::abs(sweep.tiltDeg) + roomDeg};
    const Pose rest = cameraFromWorld(scene_.camera, 0);
    canvas_ = Canvas(view, rest, posesAbout(rest, reach), scale);
    for (double share = 1; !canvas_.holds(view, pose) && share > 0.1; share /= 2) {
        canvas_ = Canvas(view, pose, posesAbout(pose, {share * reach.panDeg, share * reach.tiltDeg}), scale);
    }
    if (!canvas_.holds(view, pose)) {
        canvas_ = Canvas(view, pose, std::span(&pose, 1), scale);
    }
    real_.reset();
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
            const Trace before = std::exchange(
                trace, {objects_->partsOf(member.actor.occluder()), {}, real_->footprintOf(member.actor.occluder())});
            trace.picture = std::accumulate(trace.parts.begin(), trace.parts.end(), Rect(), std::bit_or());
            staleReal_ = staleReal_ | before.footprint.bounds;
            addPart(staleObjects_, before.picture);
        }
        if (afresh || member.relit) {
            staleReal_ = staleReal_ | trace.footprint.bounds;
        }
        if (afresh || member.changed) {
            addPart(staleObjects_, trace.picture);
        }
        anyChanged = anyChanged || (member.changed && member.object.animation != Animation());
    }
    return anyChanged;
}

void RelightingPipeline::updateReal(const Rect& wanted, gl::PassTimer& timer) {
    const Rect part = staleReal_ & wanted;
    if (part.empty()) {
        return;
    }
    std::vector<RealLayer::Caster> casters;
    for (std::size_t i = 0; i < traces_.size(); ++i) {
        if (traces_[i].footprint.bounds.overlaps(part)) {
            casters.push_back({&troupe_->members()[i].actor, &traces_[i].footprint});
        }
    }
    timer.start("soft");
    real_->updateSoft(device_, casters, part);
    timer.start("sharp");
    real_->updateSharp(device_, casters, part);
    if (part == staleReal_) {
        staleReal_ = {};
    }
}

void RelightingPipeline::updateObjects(const Rect& wanted, gl::PassTimer& timer) {
    std::vector<ObjectLayer::Item> items;
    for (std::size_t i = 0; i < traces_.size() && !staleObjects_.empty(); ++i) {
        items.push_back({&troupe_->members()[i].actor, traces_[i].picture, traces_[i].parts});
    }
    const ObjectLayer::Shading shading{&*light_, &real_->depthSamples(), glossy_ ? &*reflections_ : nullptr, mirrors_};
    for (const Rect& stale : std::exchange(staleObjects_, {})) {
        const Rect part = stale & wanted;
        if (!part.empty()) {
            timer.start("objects");
            objects_->update(device_, items, shading, part);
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
    if (!canvas_.holds(view, request.cameraFromWorld)) {
        chooseCanvas(view, request.cameraFromWorld);
    }
    if (!real_) {
        timer.start("site");
        real_.emplace(device_, canvas_, *site_, *light_, scene_.settings.quality.softStep);
        objects_.emplace(canvas_);
        traces_.clear();
        staleReal_ = {};
        staleObjects_.clear();
    }
    if (request.view == View::Albedo) {
        return {canvas_, &real_->irradiance(), canvas_.rect()};
    }
    troupe_->update(device_, request.seconds, timer);
    // What an animation changes will be stale again in the next frame, so only what the camera sees of it is drawn.
    const Rect wanted = noteChanges() ? canvas_.partSeen(view, request.cameraFromWorld) : canvas_.rect();
    updateReal(wanted, timer);
    updateObjects(wanted, timer);

    Layers layers{canvas_, &real_->ratio(), {}, &objects_->texture()};
    for (const Trace& trace : traces_) {
        layers.ratioPart = layers.ratioPart | trace.footprint.bounds;
        layers.objectParts.insert(layers.objectParts.end(), trace.parts.begin(), trace.parts.end());
    }
    return layers;
}

} // namespace penumbra
