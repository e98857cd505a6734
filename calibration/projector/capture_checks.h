#pragma once

#include "calibration/projector/captured_albedo.h"
#include "calibration/projector/direct_light.h"
#include "core/error.h"

/// What can be wrong with a capture. Each names `file`, and throws InputError if nothing is left to measure.
namespace penumbra {

/// `radiance` is white less black, where 1 is the camera's white.
void checkExposure(const Image<DirectLight>& light, const RgbImage& radiance, const Rgb& intensity, const Path& file,
                   Warnings& warnings);

/// Takes the albedo before it is held to 1.
void checkAlbedo(const Image<DirectLight>& light, const RgbImage& albedo, const Path& file, Warnings& warnings);

/// `ratios` are of a capture's albedo to an earlier one's, where both have one.
void checkAgreement(const std::vector<double>& ratios, const Path& file, const Path& earlier, Warnings& warnings);

} // namespace penumbra
