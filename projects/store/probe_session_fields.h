#pragma once

#include "projects/records/probe_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, BracketShot& v, unsigned /*version*/) {
    store::fields(archive, "file", v.file, "seconds", v.seconds, "fNumber", v.fNumber, "iso", v.iso, "used", v.used);
}

void serialize(auto& archive, ImageCircle& v, unsigned /*version*/) {
    store::fields(archive, "centre", v.centre, "radius", v.radius);
}

void serialize(auto& archive, Bracket& v, unsigned /*version*/) {
    store::fields(archive, "shots", v.shots, "filteredShots", v.filteredShots, "filterStops", v.filterStops);
    store::fields(archive, "circles", v.circles);
}

void serialize(auto& archive, ProbePatch& v, unsigned /*version*/) {
    store::fields(archive, "inProbe", v.inProbe, "radiusDeg", v.radiusDeg);
}

void serialize(auto& archive, ProbeGreyCard& v, unsigned /*version*/) {
    store::fields(archive, "inProbe", v.inProbe, "reflectance", v.reflectance);
}

void serialize(auto& archive, ProbeSighting& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "inWorld", v.inWorld, "inProbe", v.inProbe);
}

void serialize(auto& archive, ProbePlacement& v, unsigned /*version*/) {
    store::fields(archive, "position", v.position, "headingDeg", v.headingDeg, "pitchDeg", v.pitchDeg);
    store::fields(archive, "rollDeg", v.rollDeg);
}

void serialize(auto& archive, ProbeSession& v, unsigned /*version*/) {
    store::choice(archive, "source", v.source, ProbeSource::Sweep);
    store::fields(archive, "brackets", v.brackets, "align", v.align, "removeGhosts", v.removeGhosts);
    store::fields(archive, "response", v.response);
    store::choice(archive, "projection", v.projection, FisheyeProjection::Calibrated);
    store::fields(archive, "lens", v.lens, "fieldDeg", v.fieldDeg, "vignetting", v.vignetting, "width", v.width);
    store::fields(archive, "patches", v.patches, "greyCard", v.greyCard, "sightings", v.sightings);
    store::fields(archive, "placement", v.placement, "turned", v.turned, "gain", v.gain);
    store::fields(archive, "solvedAt", v.solvedAt, "grade", v.grade);
}

} // namespace penumbra
