#pragma once

#include "projects/records/lens_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& /*archive*/, LensSession& /*v*/, unsigned /*version*/) {}

} // namespace penumbra
