#pragma once

#include "core/progress.h"

namespace penumbra {

/// Calls `work(i)` for each i below `count` on every core. Throws Cancelled if stopped, or what `work` throws.
void parallelFor(int count, const std::function<void(int)>& work, const Progress& progress = {});

} // namespace penumbra
