#pragma once

#include "projects/project.h"
#include "projects/scene/daylight_keys.h"
#include "projects/scene/device_keys.h"
#include "projects/scene/plane_keys.h"
#include "projects/scene/show_keys.h"
#include "projects/scene/showcase_keys.h"
#include "projects/scene/uniform.h"

#include <string_view>

/// The keys of a scene file, stated once for its reader and its writer. `Keys` offers:
///   required(key, value)  a file without it is refused
///   expected(key, value)  a file without it gets a warning and the default
///   optional(key, value)  a file without it gets the default
///   ignored(key)          a file with it gets a warning
///   optionalIf(written, key, value)  as optional, but the writer leaves it out unless `written`
namespace penumbra::scene {

inline constexpr int formatNumber = 1;

/// The words for an enumeration's values, in their order.
constexpr std::array<std::string_view, 2> wordsFor(UpAxis /*kind*/) {
    return {"z", "y"};
}
constexpr std::array<std::string_view, 5> wordsFor(Bayer /*kind*/) {
    return {"none", "RGGB", "BGGR", "GRBG", "GBRG"};
}
constexpr std::array<std::string_view, 4> wordsFor(Response::Curve /*kind*/) {
    return {"srgb", "linear", "gamma", "exponential"};
}
constexpr std::array<std::string_view, 2> wordsFor(Lighting /*kind*/) {
    return {"indoor", "outdoor"};
}
constexpr std::array<std::string_view, 5> wordsFor(Installation /*kind*/) {
    return {"unstated", "pan_tilt_head", "fixed_camera", "footage", "showcase"};
}
constexpr std::array<std::string_view, 5> wordsFor(Shape /*kind*/) {
    return {"file", "floor", "wall", "box", "cylinder"};
}
constexpr std::array<std::string_view, 5> wordsFor(Easing /*kind*/) {
    return {"linear", "in", "out", "in_out", "hold"};
}
constexpr std::array<std::string_view, 2> wordsFor(ShadowMethod /*kind*/) {
    return {"maps", "planes"};
}

void describe(auto& keys, Head& head) {
    keys.required("position", head.position);
    keys.optional("lean_x", head.leanXDeg);
    keys.optional("lean_y", head.leanYDeg);
    keys.optional("pan_zero", head.panZeroDeg);
    keys.optional("tilt_zero", head.tiltZeroDeg);
    keys.optional("camera_offset", head.cameraOffset);
    keys.optional("camera_yaw", head.cameraYawDeg);
    keys.optional("camera_roll", head.cameraRollDeg);
}

void describe(auto& keys, Sweep& sweep) {
    keys.optional("pan", sweep.panDeg);
    keys.optional("tilt", sweep.tiltDeg);
    keys.optional("seconds", sweep.seconds);
}

void describe(auto& keys, Camera& camera) {
    describe(keys, camera.lens);
    keys.required("position", camera.position);
    keys.required("look_at", camera.lookAt);
    keys.optional("roll", camera.rollDeg);
    keys.optional("sweep", camera.sweep);
    keys.optional("head", camera.head);
}

void describe(auto& keys, Response& response) {
    keys.required("curve", response.curve);
    keys.optional("parameter", response.parameter);
}

void describe(auto& keys, VideoFrame& frame) {
    keys.required("file", frame.file);
    keys.optional("time", frame.time);
}

void describe(auto& keys, Video& video) {
    keys.optional("file", video.file);
    keys.optional("frames", video.frames);
    keys.optional("simulated_site", video.simulatedSite);
    keys.optional("simulated_noise", video.simulatedNoise);
    keys.optional("device", video.device);
    keys.optional("frames_per_second", video.framesPerSecond);
    keys.optional("bayer", video.bayer);
    keys.optional("response", video.response);
    keys.optional("time", video.time);
}

void describe(auto& keys, Environment& environment) {
    keys.optional("file", environment.file);
    keys.expected("position", environment.position);
    keys.optional("time", environment.time);
}

void describe(auto& keys, GeoPlace& place) {
    keys.required("latitude", place.latitudeDeg);
    keys.required("longitude", place.longitudeDeg);
    keys.optional("north", place.northDeg);
}

void describePlacedModel(auto& keys, PlacedModel& model) {
    Uniform scale{model.placement.scale};
    keys.optional("name", model.name);
    keys.optional("shape", model.shape);
    if (model.shape == Shape::File) {
        keys.required("model", model.file);
    }
    keys.optional("up", model.up);
    keys.optional("unit", model.metresPerUnit);
    keys.optional("position", model.placement.position);
    keys.optional("rotation", model.placement.rotationDeg);
    keys.optional("scale", scale);
    keys.optional("visible", model.visible);
}

void describe(auto& keys, PlacedModel& realModel) {
    describePlacedModel(keys, realModel);
    keys.optional("hides", realModel.role.hides);
    keys.optional("casts", realModel.role.casts);
    keys.optional("receives", realModel.role.receives);
    RealMaterial material{realModel.albedo};
    keys.optionalIf(realModel.albedo.has_value(), "material", material);
}

void describe(auto& keys, PlainMaterial& material) {
    Uniform albedo{material.albedo};
    Uniform emission{material.emission};
    keys.optional("albedo", albedo);
    keys.optional("specular", material.specular);
    keys.optional("metallic", material.metallic);
    keys.optional("roughness", material.roughness);
    keys.optional("emission", emission);
}

void describe(auto& keys, Spin& spin) {
    keys.optional("axis", spin.axis);
    keys.optional("degrees_per_second", spin.degreesPerSecond);
}

void describe(auto& keys, Orbit& orbit) {
    keys.optional("centre", orbit.centre);
    keys.optional("axis", orbit.axis);
    keys.optional("degrees_per_second", orbit.degreesPerSecond);
    keys.optional("turns_object", orbit.turnsObject);
}

void describe(auto& keys, Bob& bob) {
    keys.optional("axis", bob.axis);
    keys.optional("amplitude", bob.amplitude);
    keys.optional("seconds", bob.seconds);
}

void describe(auto& keys, Pulse& pulse) {
    keys.optional("amplitude", pulse.amplitude);
    keys.optional("seconds", pulse.seconds);
}

void describe(auto& keys, Keyframe& key) {
    OptionalUniform scale{key.scale};
    keys.required("seconds", key.seconds);
    keys.optional("position", key.position);
    keys.optional("rotation", key.rotationDeg);
    keys.optional("scale", scale);
    keys.optional("easing", key.easing);
}

void describe(auto& keys, Clip& clip) {
    keys.optional("name", clip.name);
    keys.optional("speed", clip.speed);
    keys.optional("loop", clip.loop);
}

void describe(auto& keys, Animation& animation) {
    keys.optional("spin", animation.spin);
    keys.optional("orbit", animation.orbit);
    keys.optional("bob", animation.bob);
    keys.optional("pulse", animation.pulse);
    keys.optional("keyframes", animation.keyframes);
    keys.optional("loop", animation.loop);
    keys.optional("clip", animation.clip);
}

void describe(auto& keys, VirtualObject& object) {
    describePlacedModel(keys, object.model);
    keys.optional("material", object.material);
    keys.optional("animation", object.animation);
}

void describe(auto& keys, Quality& quality) {
    keys.optional("lights", quality.lights);
    keys.optional("shadow_lights", quality.shadowLights);
    keys.optional("map_size", quality.mapSize);
    keys.optional("softness", quality.softness);
    keys.optional("bounce", quality.bounce);
    keys.optional("layer_scale", quality.layerScale);
    keys.optional("soft_step", quality.softStep);
}

void describe(auto& keys, QualityPreset& preset) {
    keys.required("name", preset.name);
    describe(keys, preset.quality);
}

void describe(auto& keys, LightTrim& trim) {
    keys.required("direction", trim.direction);
    keys.optional("gain", trim.gain);
    keys.optional("mute", trim.mute);
    keys.optional("solo", trim.solo);
}

void describe(auto& keys, RenderSettings& settings) {
    describe(keys, settings.quality);
    keys.optional("trims", settings.trims);
    keys.optional("classic", settings.classic);
    keys.optional("rectify", settings.rectify);
    keys.optional("exposure", settings.exposureEv);
    keys.optional("noise", settings.noise);
    keys.optional("target_fps", settings.targetFps);
    keys.optional("governor", settings.governor);
    keys.optional("shadows", settings.shadows);
}

void describe(auto& keys, Project& project) {
    int format = formatNumber;
    keys.optional("format", format);
    keys.optional("camera", project.camera);
    keys.optional("video", project.video);
    keys.optional("tracker", project.tracker);
    keys.optional("video_delay_ms", project.videoDelayMs);
    keys.optional("environment", project.environment);
    keys.optional("real", project.realModels);
    keys.optional("virtual", project.virtualObjects);
    keys.optional("render", project.settings);
    keys.optional("presets", project.presets);
    keys.optional("installation", project.installation);
    keys.optional("lighting", project.lighting);
    keys.optional("site", project.place);
    keys.optional("daylight", project.daylight);
    keys.optional("shadowing", project.planes);
    keys.optional("show", project.show);
    describeShowcase(keys, project);
}

} // namespace penumbra::scene
