#pragma once

#include "projects/animation.h"

namespace penumbra {

/// A square of one metre in XY, centred on its origin and facing +Z, as `placement` moves and sizes it.
struct ShadowPlane {
    std::string name;
    Placement placement;
    bool operator==(const ShadowPlane&) const = default;
};

struct PlaneSetup {
    static constexpr std::size_t mostPlanes = 64;

    std::vector<ShadowPlane> planes; ///< with none, the program places them
    std::string bakedFor{};          ///< `planeBakeStamp` when the wizard baked, or empty; scene files leave it out
    bool operator==(const PlaneSetup&) const = default;
};

} // namespace penumbra
