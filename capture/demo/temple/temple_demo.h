#pragma once

#include "capture/demo/demo.h"

namespace penumbra {

/// A lost temple on its square under passing clouds, shadowed through planes, with a lantern that circles it.
Demo templeDemo();

} // namespace penumbra
