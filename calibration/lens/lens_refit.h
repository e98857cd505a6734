#pragma once

#include "core/lens.h"

#include <vector>

namespace penumbra {

struct LensRefit {
    Lens lens;
    double rmsPx = 0;
    double worstPx = 0;
};

/// The lens of ours, pinhole or fish-eye, that comes closest over the picture to OpenCV's pinhole with 8, 12 or 14
/// coefficients. `ideal` gives the size, the focal length and the principal point.
LensRefit refitLens(const Lens& ideal, const std::vector<double>& coefficients);

} // namespace penumbra
