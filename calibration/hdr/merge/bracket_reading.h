#pragma once

#include "calibration/hdr/merge/merge.h"

namespace penumbra::hdr {

/// Decodes the shots, or one half of each. Those that cannot be read, or differ in size from most, are left out with
/// a warning. Throws InputError if none is left.
std::vector<Exposure> readExposures(const std::vector<BracketShot>& shots, std::optional<int> half, Warnings& warnings,
                                    const Progress& progress);

/// Reads an OpenEXR or Radiance picture, or one half of it, with every value finite and not negative. An OpenEXR
/// environment map comes as a lat-long map. Throws InputError.
RgbImage readFinishedPicture(const Path& file, std::optional<int> half, Warnings& warnings);

/// A camera that points up or down notes any orientation, so it counts only if all shots have the same.
int agreedQuarterTurns(const std::vector<MergedShot>& shots);

} // namespace penumbra::hdr
