#pragma once

#include "capture/demo/demo.h"

namespace penumbra {

/// A courtyard under sun and passing cloud. Its probe is from hours before its video.
Demo outdoorDemo();

} // namespace penumbra
