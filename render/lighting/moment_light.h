#pragma once

#include "render/lighting/light_set.h"
#include "render/lighting/moments.h"
#include "render/scene/memo.h"

namespace penumbra {

/// An outdoor scene's lights with the colours of one moment.
struct MomentLight {
    Shared<LightSet> lights; ///< its `probe` is the relit map
    Shared<std::vector<RadianceFit>> ambient;
    /// For the sun and for the sky: the relit map without the sun's disc is the sum of these, each times its colour.
    std::array<Shared<RgbImage>, 2> maps;
    std::array<Rgb, 2> colours;
};

} // namespace penumbra
