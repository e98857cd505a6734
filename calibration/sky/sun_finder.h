#pragma once

#include "core/image.h"

#include <optional>

namespace penumbra {

/// The middle of the sun's glare in a linear picture from an all-sky camera. Nothing if no small, round patch is
/// brighter than all the rest, as when it is behind a cloud.
std::optional<Vec2d> findSunInSky(const RgbImage& picture);

/// The direction of the sun in a lat-long probe. Nothing unless a spot above the horizon far outshines the sky.
std::optional<Vec3d> findSunInProbe(const RgbImage& probe);

} // namespace penumbra
