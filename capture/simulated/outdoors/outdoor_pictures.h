#pragma once

#include "calibration/daylight/daylight.h"
#include "core/lens.h"
#include "core/model.h"
#include "core/progress.h"

/// Single pictures of a site under a known sun and `evenSky`, with all bounces and without grain. They are linear,
/// and throw Cancelled.
namespace penumbra {

RgbImage traceOutdoorPicture(const Model& site, const Lens& lens, const Pose& cameraFromWorld, const Daylight& light,
                             const Progress& progress = {});

/// A lat-long map, `width` by half of it. The sun is in it with all its power, unless the site hides it.
RgbImage traceOutdoorProbe(const Model& site, const Vec3& position, int width, const Daylight& light,
                           const Progress& progress = {});

} // namespace penumbra
