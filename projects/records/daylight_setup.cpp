#include "projects/records/daylight_setup.h"

namespace penumbra {

void addAssetPaths(DaylightSetup& /*record*/, std::vector<Path*>& /*paths*/) {}

} // namespace penumbra
