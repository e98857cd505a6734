#pragma once

#include "calibration/hdr/merge/exposure.h"

namespace penumbra::hdr {

/// One channel of one even patch of the scene, in two neighbouring exposures.
struct LevelPair {
    int channel = 0;
    float darker = 0;
    float brighter = 0;
    float weight = 0; ///< the inverse variance of the logarithm of their lights' ratio
};

/// The best patches at every level, so that a large wall does not outvote the rest of the range.
std::vector<LevelPair> levelPairsOf(const Exposure& darker, const Exposure& brighter);

} // namespace penumbra::hdr
