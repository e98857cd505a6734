#pragma once

#include "projects/records/reflectance_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& archive, FiducialMark& v, unsigned /*version*/) {
    store::fields(archive, "point", v.point, "pixel", v.pixel);
}

void serialize(auto& archive, DeviceMarks& v, unsigned /*version*/) {
    store::fields(archive, "marked", v.marked, "decoded", v.decoded, "knownLens", v.knownLens);
    store::fields(archive, "solved", v.solved, "solvedAt", v.solvedAt, "grade", v.grade, "errorPx", v.errorPx);
}

void serialize(auto& archive, BoardPair& v, unsigned /*version*/) {
    store::fields(archive, "camera", v.camera, "projector", v.projector);
}

void serialize(auto& archive, CardReadings& v, unsigned /*version*/) {
    store::fields(archive, "points", v.points, "normal", v.normal, "levels", v.levels);
    store::fields(archive, "wholeWhite", v.wholeWhite, "covered", v.covered);
}

void serialize(auto& archive, ProjectorSession& v, unsigned /*version*/) {
    store::fields(archive, "marks", v.marks, "boardPoses", v.boardPoses, "card", v.card, "simulated", v.simulated);
}

void serialize(auto& archive, ReflectanceSession& v, unsigned /*version*/) {
    store::fields(archive, "fiducials", v.fiducials, "camera", v.camera, "projectors", v.projectors, "board", v.board);
    store::fields(archive, "cardReflectance", v.cardReflectance, "exposureStops", v.exposureStops);
    store::fields(archive, "frames", v.frames, "pieces", v.pieces, "objectPose", v.objectPose);
    store::fields(archive, "simulated", v.simulated, "simulatedCamera", v.simulatedCamera);
}

} // namespace penumbra
