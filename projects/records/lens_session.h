#pragma once

#include "core/error.h"

namespace penumbra {

struct LensSession {
    bool operator==(const LensSession&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(LensSession& record, std::vector<Path*>& paths);

} // namespace penumbra
