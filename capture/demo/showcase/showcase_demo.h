#pragma once

#include "capture/demo/demo.h"

namespace penumbra {

/// A showcase in which the foot of a real amphora is completed by a virtual one.
Demo showcaseDemo();

} // namespace penumbra
