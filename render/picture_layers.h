#pragma once

#include "core/image.h"

namespace penumbra {

/// What a picture is made of, in linear light, with the exposure applied and in the picture's own pixels. It equals
/// plate * ratio * (1 - alpha) + colour.
struct PictureLayers {
    Image<Vec4> colour; ///< of the virtual objects, multiplied by their alpha, which comes last
    RgbImage ratio;
    RgbImage plate;
    /// In metres along the optical axis, to the nearest object or real part that hides; infinite where there is none.
    Image<float> depth;
};

} // namespace penumbra
