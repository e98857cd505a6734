#include "projects/records/probe_session.h"

namespace penumbra {

void addAssetPaths(ProbeSession& /*record*/, std::vector<Path*>& /*paths*/) {}

} // namespace penumbra
