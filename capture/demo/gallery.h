#pragma once

#include "core/model.h"

namespace penumbra {

/// The demo's site: a closed room with a bench, a pillar, paintings and lamps. The floor is clear around the origin.
Model makeGallery();

} // namespace penumbra
