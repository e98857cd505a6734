#pragma once

#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

struct TuneCandidate {
    Quality quality;
    double framesPerSecond = 0;
    double errorLevels = 0; ///< RMS from the highest quality, in 8-bit levels, over the pixels that objects affect
};

struct TuneResult {
    double targetFps = 0;
    std::vector<TuneCandidate> candidates; ///< fastest first, and never empty
    std::optional<std::size_t> best;       ///< the least error among those that hold the target

    /// What was found, in a sentence or two.
    [[nodiscard]] QString verdict() const;
};

/// Times settings on this machine and compares their pictures with the highest quality's. It works in an OpenGL
/// context of its own, so the calling thread must have none. Throws InputError and Cancelled.
TuneResult tune(const Project& project, double targetFps, Warnings& warnings, const Progress& progress = {});

/// Orders measured candidates and picks the best.
TuneResult rankCandidates(std::vector<TuneCandidate> candidates, double targetFps);

/// Gives the project the result's best settings and its target. Without a best it changes nothing.
void applyTuning(Project& project, const TuneResult& result);

/// The yardstick. It keeps the softness, which is a matter of taste rather than of cost.
Quality highestQuality(const Quality& current);

/// The settings in a few words.
QString describe(const Quality& quality);

} // namespace penumbra
