#pragma once

#include "projects/records/daylight_setup.h"
#include "projects/scene/device_keys.h"

namespace penumbra::scene {

void describe(auto& keys, TrustDab& dab) {
    keys.required("centre", dab.centre);
    keys.optional("radius", dab.radius);
    keys.optional("trusted", dab.trusted);
}

void describe(auto& keys, NorthSighting& sighting) {
    keys.required("from", sighting.from);
    keys.required("to", sighting.to);
    keys.required("time", sighting.time);
    keys.optional("by_shadow", sighting.byShadow);
}

void describe(auto& keys, SunSighting& sighting) {
    keys.required("time", sighting.time);
    keys.required("u", sighting.pixel.x());
    keys.required("v", sighting.pixel.y());
}

void describe(auto& keys, SkyView& view) {
    describe(keys, view.lens);
    keys.required("heading", view.headingDeg);
    keys.optional("lean_east", view.leanEastDeg);
    keys.optional("lean_north", view.leanNorthDeg);
    keys.optional("mirrored", view.mirrored);
}

void describe(auto& keys, SkyCamera& camera) {
    keys.optional("file", camera.file);
    keys.optional("device", camera.device);
    keys.optional("simulated", camera.simulated);
    keys.optional("horizon", camera.horizonDeg);
    keys.optional("view", camera.view);
    keys.optional("sightings", camera.sightings);
    keys.optional("sightings_size", camera.size);
}

void describe(auto& keys, DaylightSetup& setup) {
    keys.optional("dabs", setup.dabs);
    keys.optional("north_sighting", setup.north);
    keys.optional("sky_camera", setup.skyCamera);
    keys.optional("simulated_cloud", setup.simulatedCloud);
}

} // namespace penumbra::scene
