#pragma once

#include "core/progress.h"
#include "projects/project.h"

#include <QSize>

namespace penumbra {

/// The size of recorded footage's pictures. The simulated rig has none of its own. Throws InputError and Cancelled.
std::optional<QSize> footageSize(const Video& video, const Progress& progress = {});

/// 0 for a still, and for a source without an end. Throws InputError and Cancelled.
int footageLength(const Video& video, const Progress& progress = {});

} // namespace penumbra
