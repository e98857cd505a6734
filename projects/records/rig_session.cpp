#include "projects/records/rig_session.h"

namespace penumbra {

void addAssetPaths(RigSession& /*record*/, std::vector<Path*>& /*paths*/) {}

} // namespace penumbra
