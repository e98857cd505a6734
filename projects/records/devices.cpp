#include "projects/records/devices.h"

namespace penumbra {

void addAssetPaths(CameraDevice& /*record*/, std::vector<Path*>& /*paths*/) {}

} // namespace penumbra
