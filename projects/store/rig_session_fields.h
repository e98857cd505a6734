#pragma once

#include "projects/records/rig_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, Fixpoint& v, unsigned /*version*/) {
    store::fields(archive, "name", v.name, "position", v.position);
}

void serialize(auto& archive, RigObservation& v, unsigned /*version*/) {
    store::fields(archive, "point", v.point, "reading", v.reading, "pixel", v.pixel, "frame", v.frame);
}

void serialize(auto& archive, FrozenFrame& v, unsigned /*version*/) {
    store::fields(archive, "reading", v.reading, "jpegBase64", v.jpegBase64);
}

void serialize(auto& archive, RigSession& v, unsigned /*version*/) {
    store::fields(archive, "lens", v.lens, "fixedCamera", v.fixedCamera, "fixpoints", v.fixpoints);
    store::fields(archive, "frames", v.frames, "observations", v.observations);
    store::fields(archive, "head", v.head, "solvedAt", v.solvedAt, "grade", v.grade, "errorPx", v.errorPx);
}

} // namespace penumbra
