#pragma once

#include "core/progress.h"
#include "render/show/show_log.h"

namespace penumbra {

struct Supervision {
    QString program;
    QStringList arguments;

    /// How long the window or the renderer may be silent. Starting and loading may take `loadingFactor` times as long.
    double patienceSeconds = 10;
    static constexpr double loadingFactor = 12;
};

/// Runs a show in another process, and starts it again at its cue whenever it crashes or hangs. Returns when the
/// presenter quits. Throws Cancelled; or InputError if the show cannot even start, which is no use repeating.
void supervise(const Supervision& supervision, ShowLog& log, const Progress& progress = {});

} // namespace penumbra
