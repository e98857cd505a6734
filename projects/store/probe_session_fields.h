#pragma once

#include "projects/records/probe_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& /*archive*/, ProbeSession& /*v*/, unsigned /*version*/) {}

} // namespace penumbra
