#pragma once

#include "core/geometry.h"

#include <optional>

namespace penumbra::scene {

/// Three numbers, for which a file may give one.
struct Uniform {
    Vec3d& value;
};

/// As `Uniform`, for a value that may be absent.
struct OptionalUniform {
    std::optional<Vec3d>& value;
};

} // namespace penumbra::scene
