#pragma once

#include "calibration/daylight/daylight.h"

/// Pictures by which to judge the daylight. All are 8-bit RGBA in sRGB.
namespace penumbra {

enum class DaylightMap { Trust, Albedo, Normals, SkyExposure };

/// One pixel of a map, as it is shown.
Rgba8 shownColour(const DaylightMaps& maps, DaylightMap map, int pixel);

Frame shownMap(const DaylightMaps& maps, DaylightMap map);

Frame shownRadiance(const RgbImage& radiance, float gain);

/// The gain that brings what is bright in a picture, the sun and lamps apart, to just below white.
float viewingGain(const RgbImage& radiance);

} // namespace penumbra
