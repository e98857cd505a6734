#pragma once

#include "projects/store/daylight_setup_fields.h"
#include "projects/store/devices_fields.h"
#include "projects/store/lens_session_fields.h"
#include "projects/store/plane_setup_fields.h"
#include "projects/store/probe_session_fields.h"
#include "projects/store/reflectance_session_fields.h"
#include "projects/store/rig_session_fields.h"
#include "projects/store/show_plan_fields.h"
#include "projects/store/showcase_fields.h"

#include <boost/serialization/version.hpp>

BOOST_CLASS_VERSION(penumbra::Lens, 1)
BOOST_CLASS_VERSION(penumbra::Camera, 1)
BOOST_CLASS_VERSION(penumbra::Video, 2)
BOOST_CLASS_VERSION(penumbra::Environment, 1)
BOOST_CLASS_VERSION(penumbra::PlacedModel, 2)
BOOST_CLASS_VERSION(penumbra::Keyframe, 1)
BOOST_CLASS_VERSION(penumbra::Animation, 1)
BOOST_CLASS_VERSION(penumbra::RenderSettings, 1)
BOOST_CLASS_VERSION(penumbra::Project, 2)

/// What the manifest holds of each class. Names and order are the format: see docs/file-formats.md before a change.
namespace penumbra {

void serialize(auto& archive, Lens& v, unsigned version) {
    auto& [k1, k2, p1, p2, k3] = v.distortion;
    store::fields(archive, "width", v.width, "height", v.height, "fx", v.fx, "fy", v.fy, "cx", v.cx, "cy", v.cy);
    store::fields(archive, "k1", k1, "k2", k2, "p1", p1, "p2", p2, "k3", k3);
    if (version >= 1) {
        store::choice(archive, "model", v.model, LensModel::Fisheye);
    }
}

void serialize(auto& archive, Head& v, unsigned /*version*/) {
    store::fields(archive, "position", v.position, "leanXDeg", v.leanXDeg, "leanYDeg", v.leanYDeg);
    store::fields(archive, "panZeroDeg", v.panZeroDeg, "tiltZeroDeg", v.tiltZeroDeg, "cameraOffset", v.cameraOffset);
    store::fields(archive, "cameraYawDeg", v.cameraYawDeg, "cameraRollDeg", v.cameraRollDeg);
}

void serialize(auto& archive, HeadReading& v, unsigned /*version*/) {
    store::fields(archive, "panDeg", v.panDeg, "tiltDeg", v.tiltDeg, "rollDeg", v.rollDeg, "position", v.position);
}

void serialize(auto& archive, Sweep& v, unsigned /*version*/) {
    store::fields(archive, "panDeg", v.panDeg, "tiltDeg", v.tiltDeg, "seconds", v.seconds);
}

void serialize(auto& archive, Camera& v, unsigned version) {
    store::fields(archive, "lens", v.lens, "position", v.position, "lookAt", v.lookAt, "sweep", v.sweep);
    if (version >= 1) {
        store::fields(archive, "rollDeg", v.rollDeg, "head", v.head);
    }
}

void serialize(auto& archive, Response& v, unsigned /*version*/) {
    store::choice(archive, "curve", v.curve, Response::Curve::Exponential);
    store::field(archive, "parameter", v.parameter);
}

void serialize(auto& archive, VideoFrame& v, unsigned /*version*/) {
    store::fields(archive, "file", v.file, "time", v.time);
}

void serialize(auto& archive, Video& v, unsigned version) {
    store::fields(archive, "file", v.file, "frames", v.frames, "simulatedSite", v.simulatedSite);
    store::fields(archive, "simulatedNoise", v.simulatedNoise, "framesPerSecond", v.framesPerSecond);
    store::choice(archive, "bayer", v.bayer, Bayer::Gbrg);
    store::field(archive, "response", v.response);
    if (version >= 1) {
        store::field(archive, "device", v.device);
    }
    if (version >= 2) {
        store::field(archive, "time", v.time);
    }
}

void serialize(auto& archive, Environment& v, unsigned version) {
    store::fields(archive, "file", v.file, "position", v.position);
    if (version >= 1) {
        store::field(archive, "time", v.time);
    }
}

void serialize(auto& archive, GeoPlace& v, unsigned /*version*/) {
    store::fields(archive, "latitudeDeg", v.latitudeDeg, "longitudeDeg", v.longitudeDeg, "northDeg", v.northDeg);
}

void serialize(auto& archive, Placement& v, unsigned /*version*/) {
    store::fields(archive, "position", v.position, "rotationDeg", v.rotationDeg, "scale", v.scale);
}

void serialize(auto& archive, PlacedModel& v, unsigned version) {
    store::fields(archive, "name", v.name, "file", v.file, "placement", v.placement, "visible", v.visible);
    store::choice(archive, "up", v.up, UpAxis::Y);
    if (version >= 1) {
        store::field(archive, "metresPerUnit", v.metresPerUnit);
        store::choice(archive, "shape", v.shape, Shape::Cylinder);
        store::fields(archive, "hides", v.role.hides, "casts", v.role.casts, "receives", v.role.receives);
    }
    if (version >= 2) {
        store::field(archive, "albedo", v.albedo);
    }
}

void serialize(auto& archive, PlainMaterial& v, unsigned /*version*/) {
    store::fields(archive, "albedo", v.albedo, "specular", v.specular, "metallic", v.metallic);
    store::fields(archive, "roughness", v.roughness, "emission", v.emission);
}

void serialize(auto& archive, Spin& v, unsigned /*version*/) {
    store::fields(archive, "axis", v.axis, "degreesPerSecond", v.degreesPerSecond);
}

void serialize(auto& archive, Orbit& v, unsigned /*version*/) {
    store::fields(archive, "centre", v.centre, "axis", v.axis);
    store::fields(archive, "degreesPerSecond", v.degreesPerSecond, "turnsObject", v.turnsObject);
}

void serialize(auto& archive, Bob& v, unsigned /*version*/) {
    store::fields(archive, "axis", v.axis, "amplitude", v.amplitude, "seconds", v.seconds);
}

void serialize(auto& archive, Pulse& v, unsigned /*version*/) {
    store::fields(archive, "amplitude", v.amplitude, "seconds", v.seconds);
}

void serialize(auto& archive, Clip& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "speed", v.speed, "loop", v.loop);
}

void serialize(auto& archive, Keyframe& v, unsigned version) {
    store::fields(archive, "seconds", v.seconds, "position", v.position, "rotationDeg", v.rotationDeg, "scale",
                  v.scale);
    if (version >= 1) {
        store::choice(archive, "easing", v.easing, Easing::Hold);
    }
}

void serialize(auto& archive, Animation& v, unsigned version) {
    store::fields(archive, "spin", v.spin, "orbit", v.orbit, "bob", v.bob, "pulse", v.pulse);
    store::fields(archive, "keyframes", v.keyframes, "loop", v.loop);
    if (version >= 1) {
        store::field(archive, "clip", v.clip);
    }
}

void serialize(auto& archive, VirtualObject& v, unsigned /*version*/) {
    store::fields(archive, "model", v.model, "material", v.material, "animation", v.animation);
}

void serialize(auto& archive, Quality& v, unsigned /*version*/) {
    store::fields(archive, "lights", v.lights, "shadowLights", v.shadowLights, "mapSize", v.mapSize);
    store::fields(archive, "softness", v.softness, "bounce", v.bounce, "layerScale", v.layerScale);
    store::field(archive, "softStep", v.softStep);
}

void serialize(auto& archive, QualityPreset& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "quality", v.quality);
}

void serialize(auto& archive, LightTrim& v, unsigned /*version*/) {
    store::fields(archive, "direction", v.direction, "gain", v.gain, "mute", v.mute, "solo", v.solo);
}

void serialize(auto& archive, RenderSettings& v, unsigned version) {
    store::fields(archive, "quality", v.quality, "trims", v.trims, "classic", v.classic, "rectify", v.rectify);
    store::fields(archive, "exposureEv", v.exposureEv, "noise", v.noise);
    store::fields(archive, "targetFps", v.targetFps, "governor", v.governor);
    if (version >= 1) {
        store::choice(archive, "shadows", v.shadows, ShadowMethod::Planes);
    }
}

void serialize(auto& archive, Project& v, unsigned version) {
    store::fields(archive, "camera", v.camera, "video", v.video, "environment", v.environment);
    store::fields(archive, "realModels", v.realModels, "virtualObjects", v.virtualObjects);
    store::fields(archive, "settings", v.settings, "presets", v.presets);
    if (version >= 1) {
        store::fields(archive, "tracker", v.tracker, "videoDelayMs", v.videoDelayMs);
        store::fields(archive, "lensSession", v.lensSession, "rigSession", v.rigSession, "probeSession",
                      v.probeSession);
    }
    if (version >= 2) {
        store::choice(archive, "installation", v.installation, Installation::Showcase);
        store::choice(archive, "lighting", v.lighting, Lighting::Outdoor);
        store::fields(archive, "place", v.place, "daylight", v.daylight, "planes", v.planes, "show", v.show);
        store::fields(archive, "showcase", v.showcase, "reflectanceSession", v.reflectanceSession);
    }
}

} // namespace penumbra
