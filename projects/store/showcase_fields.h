#pragma once

#include "projects/records/showcase.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, Projector& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "camera", v.camera, "intensity", v.intensity, "blackLevel", v.blackLevel);
    store::fields(archive, "response", v.response, "screen", v.screen, "delayMs", v.delayMs);
}

void serialize(auto& archive, ReflectanceCapture& v, unsigned /*version*/) {
    store::fields(archive, "camera", v.camera, "projector", v.projector, "objectPose", v.objectPose);
    store::fields(archive, "white", v.white, "black", v.black, "response", v.response);
    store::fields(archive, "exposure", v.exposure, "pieces", v.pieces, "projectorAt", v.projectorAt);
}

void serialize(auto& archive, Pane& v, unsigned /*version*/) {
    store::fields(archive, "topLeft", v.topLeft, "topRight", v.topRight, "bottomLeft", v.bottomLeft);
}

void serialize(auto& archive, MirrorDisplay& v, unsigned /*version*/) {
    store::fields(archive, "screen", v.screen, "mirror", v.mirror);
}

void serialize(auto& archive, Observer& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "camera", v.camera, "display", v.display, "screen", v.screen);
    store::fields(archive, "eyeDistance", v.eyeDistance, "tracker", v.tracker);
}

void serialize(auto& archive, VirtualLight& v, unsigned /*version*/) {
    store::field(archive, "name", v.name);
    store::choice(archive, "type", v.type, LightType::Area);
    store::fields(archive, "position", v.position, "intensity", v.intensity, "corners", v.corners);
    store::fields(archive, "radiance", v.radiance, "animation", v.animation, "visible", v.visible);
}

void serialize(auto& archive, Showcase& v, unsigned /*version*/) {
    store::fields(archive, "projectors", v.projectors, "captures", v.captures, "observers", v.observers);
    store::fields(archive, "lights", v.lights, "ambient", v.ambient, "coverSoftnessPx", v.coverSoftnessPx);
    store::choice(archive, "method", v.method, ShowcaseMethod::Radiosity);
}

} // namespace penumbra
