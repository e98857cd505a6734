#pragma once

#include "calibration/projector/scattered_light.h"

namespace penumbra {

/// What the model says of one of a capture's pixels.
struct DirectLight {
    float falloff = 0;  ///< the irradiance from an intensity of 1; 0 where the pixel cannot be measured
    float quality = 0;  ///< from 0 to 1: how squarely the surface is seen and lit
    float distance = 0; ///< from the camera; 0 where there is no surface
    int piece = 0;
};

/// Blanks what is shadowed, on an outline, seen at more than 60 degrees or lit at more than 80. Throws Cancelled.
Image<DirectLight> renderDirectLight(const CaptureSetting& setting, const Progress& progress);

/// Weights for blending, which fall smoothly towards every border of what was measured.
Image<float> blendingWeights(const Image<DirectLight>& light, const Lens& lens);

} // namespace penumbra
