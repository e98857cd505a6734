#pragma once

#include "calibration/daylight/daylight.h"
#include "widgets/wizards/common/picture_view.h"

namespace penumbra {

inline constexpr QColor sunColour{0xf5, 0xc2, 0x42};
inline constexpr QColor skyColour{0x5a, 0xa9, 0xf0};

/// Marks the samples of an estimate, by shape as well as by colour.
PictureView::Overlay sampleMarks(std::vector<DaylightSample> samples, double radiusPx);

/// What the marks mean, as rich text.
QString sampleLegend();

} // namespace penumbra
