#pragma once

#include "projects/records/rig_session.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& /*archive*/, RigSession& /*v*/, unsigned /*version*/) {}

} // namespace penumbra
