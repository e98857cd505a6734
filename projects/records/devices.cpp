#include "projects/records/devices.h"

namespace penumbra {

void addAssetPaths(CameraDevice& record, std::vector<Path*>& paths) {
    paths.insert(paths.end(), {&record.recording, &record.poses});
    if (record.simulation) {
        paths.push_back(&record.simulation->site);
    }
}

} // namespace penumbra
