#pragma once

#include "calibration/daylight/daylight.h"
#include "calibration/verdict.h"
#include "projects/project.h"

namespace penumbra {

/// What an estimate has measured and what it has had to keep.
Verdict describeEstimate(const DaylightEstimate& estimate);

/// Such as "10:40, 43° high in the south-east".
QString describeSun(const Moment& moment, const GeoPlace& place);

/// Whether a project has the place and the times that outdoor lighting needs, with the sun up for the probe.
Verdict judgePlaceAndTimes(const Project& project);

/// Whether the project's video takes its time from `video.time`, rather than from the clock or from each frame.
bool needsVideoTime(const Video& video);

/// The first moment of the day on a moment's own clock.
Moment midnightBefore(const Moment& moment);

/// Hours and minutes on its own clock.
QString clockText(const Moment& moment);

} // namespace penumbra
