#pragma once

#include "projects/project.h"

#include <boost/serialization/nvp.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>

/// What the manifest holds of each class. Names and order are the format: see docs/file-formats.md before a change.
namespace penumbra::store {

template <class Archive, class Value>
void field(Archive& archive, const char* name, Value& value) {
    archive& boost::serialization::make_nvp(name, value);
}

/// Percent-coded, since XML cannot hold control characters, or file names that are not UTF-8.
template <class Archive>
void field(Archive& archive, const char* name, std::string& value) {
    std::string coded = QByteArray::fromStdString(value).toPercentEncoding(" /:+,()").toStdString();
    archive& boost::serialization::make_nvp(name, coded);
    value = QByteArray::fromPercentEncoding(QByteArray::fromStdString(coded)).toStdString();
}

template <class Archive>
void field(Archive& archive, const char* name, Path& value) {
    std::string text = value.string();
    field(archive, name, text);
    value = text;
}

/// Takes names and values in turn.
void fields(auto& archive, const char* name, auto& value, auto&&... rest) {
    field(archive, name, value);
    if constexpr (sizeof...(rest) > 0) {
        fields(archive, rest...);
    }
}

template <class Enum>
void choice(auto& archive, const char* name, Enum& value, Enum last) {
    auto number = static_cast<unsigned>(value);
    field(archive, name, number);
    if (number > static_cast<unsigned>(last)) {
        throw std::out_of_range(name);
    }
    value = static_cast<Enum>(number);
}

} // namespace penumbra::store

namespace boost::serialization {

void serialize(auto& archive, penumbra::Vec3d& v, unsigned /*version*/) {
    penumbra::store::fields(archive, "x", v.x(), "y", v.y(), "z", v.z());
}

template <class Value>
void serialize(auto& archive, std::optional<Value>& optional, unsigned /*version*/) {
    bool present = optional.has_value();
    penumbra::store::field(archive, "present", present);
    if (present) {
        penumbra::store::field(archive, "value", optional ? *optional : optional.emplace());
    }
}

} // namespace boost::serialization

namespace penumbra {

void serialize(auto& archive, Lens& v, unsigned /*version*/) {
    auto& [k1, k2, p1, p2, k3] = v.distortion;
    store::fields(archive, "width", v.width, "height", v.height, "fx", v.fx, "fy", v.fy, "cx", v.cx, "cy", v.cy);
    store::fields(archive, "k1", k1, "k2", k2, "p1", p1, "p2", p2, "k3", k3);
}

void serialize(auto& archive, Sweep& v, unsigned /*version*/) {
    store::fields(archive, "panDeg", v.panDeg, "tiltDeg", v.tiltDeg, "seconds", v.seconds);
}

void serialize(auto& archive, Camera& v, unsigned /*version*/) {
    store::fields(archive, "lens", v.lens, "position", v.position, "lookAt", v.lookAt, "sweep", v.sweep);
}

void serialize(auto& archive, Response& v, unsigned /*version*/) {
    store::choice(archive, "curve", v.curve, Response::Curve::Exponential);
    store::field(archive, "parameter", v.parameter);
}

void serialize(auto& archive, VideoFrame& v, unsigned /*version*/) {
    store::fields(archive, "file", v.file, "time", v.time);
}

void serialize(auto& archive, Video& v, unsigned /*version*/) {
    store::fields(archive, "file", v.file, "frames", v.frames, "simulatedSite", v.simulatedSite);
    store::fields(archive, "simulatedNoise", v.simulatedNoise, "framesPerSecond", v.framesPerSecond);
    store::choice(archive, "bayer", v.bayer, Bayer::Gbrg);
    store::field(archive, "response", v.response);
}

void serialize(auto& archive, Environment& v, unsigned /*version*/) {
    store::fields(archive, "file", v.file, "position", v.position);
}

void serialize(auto& archive, Placement& v, unsigned /*version*/) {
    store::fields(archive, "position", v.position, "rotationDeg", v.rotationDeg, "scale", v.scale);
}

void serialize(auto& archive, PlacedModel& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "file", v.file, "placement", v.placement, "visible", v.visible);
    store::choice(archive, "up", v.up, UpAxis::Y);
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

void serialize(auto& archive, Keyframe& v, unsigned /*version*/) {
    store::fields(archive, "seconds", v.seconds, "position", v.position, "rotationDeg", v.rotationDeg, "scale",
                  v.scale);
}

void serialize(auto& archive, Animation& v, unsigned /*version*/) {
    store::fields(archive, "spin", v.spin, "orbit", v.orbit, "bob", v.bob, "pulse", v.pulse);
    store::fields(archive, "keyframes", v.keyframes, "loop", v.loop);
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

void serialize(auto& archive, RenderSettings& v, unsigned /*version*/) {
    store::fields(archive, "quality", v.quality, "trims", v.trims, "classic", v.classic, "rectify", v.rectify);
    store::fields(archive, "exposureEv", v.exposureEv, "noise", v.noise);
    store::fields(archive, "targetFps", v.targetFps, "governor", v.governor);
}

void serialize(auto& archive, Project& v, unsigned /*version*/) {
    store::fields(archive, "camera", v.camera, "video", v.video, "environment", v.environment);
    store::fields(archive, "realModels", v.realModels, "virtualObjects", v.virtualObjects);
    store::fields(archive, "settings", v.settings, "presets", v.presets);
}

} // namespace penumbra
