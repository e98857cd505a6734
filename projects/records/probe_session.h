#pragma once

#include "core/error.h"

namespace penumbra {

struct ProbeSession {
    bool operator==(const ProbeSession&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(ProbeSession& record, std::vector<Path*>& paths);

} // namespace penumbra
