#pragma once

#include "projects/records/devices.h"
#include "projects/store/field.h"

namespace penumbra {

void serialize(auto& /*archive*/, CameraDevice& /*v*/, unsigned /*version*/) {}

void serialize(auto& /*archive*/, TrackerDevice& /*v*/, unsigned /*version*/) {}

} // namespace penumbra
