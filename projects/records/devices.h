#pragma once

#include "core/error.h"

namespace penumbra {

struct CameraDevice {
    bool operator==(const CameraDevice&) const = default;
};

struct TrackerDevice {
    bool operator==(const TrackerDevice&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(CameraDevice& record, std::vector<Path*>& paths);

} // namespace penumbra
