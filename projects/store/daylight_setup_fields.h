#pragma once

#include "projects/records/daylight_setup.h"
#include "projects/store/devices_fields.h"

namespace penumbra {

void serialize(auto& archive, TrustDab& v, unsigned /*version*/) {
    store::fields(archive, "centre", v.centre, "radius", v.radius, "trusted", v.trusted);
}

void serialize(auto& archive, NorthSighting& v, unsigned /*version*/) {
    store::fields(archive, "from", v.from, "to", v.to, "byShadow", v.byShadow, "time", v.time);
}

void serialize(auto& archive, SunSighting& v, unsigned /*version*/) {
    store::fields(archive, "time", v.time, "pixel", v.pixel);
}

void serialize(auto& archive, SkyView& v, unsigned /*version*/) {
    store::fields(archive, "lens", v.lens, "headingDeg", v.headingDeg, "mirrored", v.mirrored);
    store::fields(archive, "leanEastDeg", v.leanEastDeg, "leanNorthDeg", v.leanNorthDeg);
}

void serialize(auto& archive, SkyCamera& v, unsigned /*version*/) {
    store::fields(archive, "file", v.file, "device", v.device, "simulated", v.simulated);
    store::fields(archive, "horizonDeg", v.horizonDeg, "view", v.view, "sightings", v.sightings);
    store::fields(archive, "width", v.size[0], "height", v.size[1]);
}

void serialize(auto& archive, DaylightSetup& v, unsigned /*version*/) {
    store::fields(archive, "dabs", v.dabs, "north", v.north, "skyCamera", v.skyCamera);
    store::field(archive, "simulatedCloud", v.simulatedCloud);
}

} // namespace penumbra
