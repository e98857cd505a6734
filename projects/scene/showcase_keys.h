#pragma once

#include "projects/records/showcase.h"
#include "projects/scene/uniform.h"

#include <string_view>

/// The keys of a scene file that describe a showcase. See scene_keys.h.
namespace penumbra::scene {

constexpr std::array<std::string_view, 2> wordsFor(LightType /*kind*/) {
    return {"point", "area"};
}
constexpr std::array<std::string_view, 2> wordsFor(ShowcaseMethod /*kind*/) {
    return {"direct", "radiosity"};
}

struct RealMaterial {
    std::optional<Vec3d>& albedo;
};

/// What stands under the key "showcase". The lists stand beside it.
struct ShowcaseSettings {
    Showcase& showcase;
};

void describe(auto& keys, Camera& camera);

void describe(auto& keys, RealMaterial& material) {
    OptionalUniform albedo{material.albedo};
    keys.optional("albedo", albedo);
    for (const char* key : {"specular", "metallic", "roughness", "emission"}) {
        keys.ignored(key);
    }
}

void describe(auto& keys, Placement& placement) {
    keys.optional("position", placement.position);
    keys.optional("rotation", placement.rotationDeg);
}

void describe(auto& keys, Projector& projector) {
    Uniform intensity{projector.intensity};
    keys.optional("name", projector.name);
    describe(keys, projector.camera);
    keys.expected("intensity", intensity);
    keys.optional("black_level", projector.blackLevel);
    keys.optional("response", projector.response);
    keys.optional("output", projector.screen);
    keys.optional("delay_ms", projector.delayMs);
}

void describe(auto& keys, ReflectanceCapture& capture) {
    keys.required("camera", capture.camera);
    keys.optional("projector", capture.projector);
    keys.required("white", capture.white);
    keys.required("black", capture.black);
    keys.optional("object_pose", capture.objectPose);
    keys.optional("response", capture.response);
    keys.optional("exposure", capture.exposure);
    keys.optional("pieces", capture.pieces);
    keys.optional("projector_at", capture.projectorAt);
}

void describe(auto& keys, Pane& pane) {
    keys.required("top_left", pane.topLeft);
    keys.required("top_right", pane.topRight);
    keys.required("bottom_left", pane.bottomLeft);
}

void describe(auto& keys, MirrorDisplay& display) {
    keys.required("screen", display.screen);
    keys.required("mirror", display.mirror);
}

void describe(auto& keys, Observer& observer) {
    keys.optional("name", observer.name);
    describe(keys, observer.camera);
    keys.optional("display", observer.display);
    keys.optional("output", observer.screen);
    keys.optional("eye_distance", observer.eyeDistance);
    keys.optional("tracker", observer.tracker);
}

void describe(auto& keys, VirtualLight& light) {
    Uniform intensity{light.intensity};
    Uniform radiance{light.radiance};
    keys.optional("name", light.name);
    keys.optional("type", light.type);
    if (light.type == LightType::Point) {
        keys.required("position", light.position);
        keys.expected("intensity", intensity);
    } else {
        keys.required("corners", light.corners);
        keys.expected("radiance", radiance);
    }
    keys.optional("visible", light.visible);
    keys.optional("animation", light.animation);
}

void describe(auto& keys, ShowcaseSettings& settings) {
    Uniform ambient{settings.showcase.ambient};
    keys.optional("method", settings.showcase.method);
    keys.optional("ambient", ambient);
    keys.optional("cover_softness", settings.showcase.coverSoftnessPx);
}

void describeShowcase(auto& keys, Project& project) {
    Showcase showcase = showcaseOf(project);
    keys.optional("projectors", showcase.projectors);
    keys.optional("captures", showcase.captures);
    keys.optional("observers", showcase.observers);
    keys.optional("lights", showcase.lights);
    ShowcaseSettings settings{showcase};
    keys.optionalIf(static_cast<bool>(project.showcase), "showcase", settings);
    if (showcase != showcaseOf(project)) {
        project.showcase = Record(std::move(showcase));
    }
}

} // namespace penumbra::scene
