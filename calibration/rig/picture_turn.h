#pragma once

#include "core/image.h"
#include "core/lens.h"
#include "core/response.h"

namespace penumbra {

using SmallGrey = Image<std::uint8_t>;

/// A frame, small enough to keep some seconds of and to follow quickly.
SmallGrey smallGreyOf(const Frame& frame, Bayer bayer);

/// How a camera turned between two pictures: the rotation that takes its rays in the first to those in the second.
/// Things that move in a part of the picture do not sway it. Nothing if too little detail could be followed.
std::optional<Eigen::Matrix3d> pictureTurn(const SmallGrey& before, const SmallGrey& after, const Lens& lens);

} // namespace penumbra
