#pragma once

#include "capture/demo/demo.h"

namespace penumbra {

/// A moving sculpture in a room with lamps.
Demo galleryDemo();

} // namespace penumbra
