#pragma once

#include "core/error.h"
#include "core/head.h"
#include "core/lens.h"
#include "projects/record.h"

#include <string>

namespace penumbra {

/// A place in the site that is known in the world's frame and can be recognised in a picture.
struct Fixpoint {
    std::string name;
    Vec3d position = Vec3d::Zero();
    bool operator==(const Fixpoint&) const = default;
};

/// A fixpoint, seen at a pixel while the tracker read so.
struct RigObservation {
    Fixpoint point;
    HeadReading reading;
    Vec2d pixel = Vec2d::Zero(); ///< of a sighting: where the cross hair stood, which holds when the lens changes
    int frame = -1;              ///< the frozen frame in which it was clicked; negative for a sighting

    [[nodiscard]] bool sighting() const { return frame < 0; }
    bool operator==(const RigObservation&) const = default;
};

struct FrozenFrame {
    HeadReading reading;
    Record<std::string> jpegBase64; ///< absent where the clicks came from a table
    bool operator==(const FrozenFrame&) const = default;
};

struct RigSession {
    Lens lens;                ///< that it was solved with
    bool fixedCamera = false; ///< on no head: readings are ignored
    std::vector<Fixpoint> fixpoints;
    std::vector<FrozenFrame> frames;
    std::vector<RigObservation> observations;

    Head head;            ///< the result; a fixed camera's pose is this head's at a reading of 0
    std::string solvedAt; ///< ISO 8601 with an offset
    int grade = 0;        ///< a Verdict::Grade
    double errorPx = 0;   ///< RMS, of each fixpoint while it was left out

    bool operator==(const RigSession&) const = default;
};

} // namespace penumbra
