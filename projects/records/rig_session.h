#pragma once

#include "core/error.h"

namespace penumbra {

struct RigSession {
    bool operator==(const RigSession&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(RigSession& record, std::vector<Path*>& paths);

} // namespace penumbra
