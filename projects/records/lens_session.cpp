#include "projects/records/lens_session.h"

namespace penumbra {

void addAssetPaths(LensSession& /*record*/, std::vector<Path*>& /*paths*/) {}

} // namespace penumbra
