#pragma once

#include "core/quantile.h"
#include "render/renderer.h"

namespace penumbra {

struct BenchOptions {
    int frames = 100;        ///< from 2; frame k is at `startSeconds` + k / 30
    double startSeconds = 0; ///< of the animation and the sweep
    View view = View::Composite;
    Path last;                        ///< a .png or .exr for the last frame, or empty
    std::vector<ObjectState> objects; ///< as a cue has them
};

/// The first frame, which includes the loading, is in `firstFrameMs` alone.
struct BenchResult {
    double medianMs = 0;
    double p99Ms = 0;
    double firstFrameMs = 0;
    std::vector<std::pair<std::string, double>> meanPassMs; ///< over all frames, whether or not the pass ran in each
    QString device;
};

/// Runs the live pipeline flat out, in an OpenGL context of its own. Throws InputError and Cancelled.
BenchResult bench(const Project& project, const BenchOptions& options, Warnings& warnings,
                  const Progress& progress = {});

} // namespace penumbra
