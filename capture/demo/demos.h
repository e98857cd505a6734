#pragma once

#include "capture/demo/demo.h"

namespace penumbra {

/// The first is the default.
std::vector<Demo> demos();

} // namespace penumbra
