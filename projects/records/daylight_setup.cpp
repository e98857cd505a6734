#include "projects/records/daylight_setup.h"

namespace penumbra {

void addAssetPaths(DaylightSetup& record, std::vector<Path*>& paths) {
    if (std::optional<SkyCamera>& camera = record.skyCamera) {
        paths.push_back(&camera->file);
        if (camera->device) {
            addAssetPaths(*camera->device, paths);
        }
    }
}

} // namespace penumbra
