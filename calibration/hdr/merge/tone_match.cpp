#include "calibration/hdr/merge/tone_match.h"

namespace penumbra::hdr {
namespace {

constexpr int toneBins = 1024;

int toneBinOf(float tone) {
    return std::clamp(static_cast<int>(tone * toneBins), 0, toneBins - 1);
}

/// How many pixels lie below each bin, and in all.
std::vector<double> countsBelow(const FloatImage& tones) {
    std::vector<double> counts(toneBins + 1);
    for (const float tone : tones.pixels) {
        ++counts[toneBinOf(tone) + 1];
    }
    for (int bin = 0; bin < toneBins; ++bin) {
        counts[bin + 1] += counts[bin];
    }
    return counts;
}

} // namespace

float matchTones(FloatImage& darker, FloatImage& brighter) {
    const std::vector<double> dark = countsBelow(darker);
    const std::vector<double> bright = countsBelow(brighter);
    const int clippedBin = toneBinOf(0.96F);
    std::vector<float> matched(toneBins);
    int to = 0;
    for (int bin = 0; bin < toneBins; ++bin) {
        const double rank = bin < clippedBin ? (bright[bin] + bright[bin + 1]) / 2 : bright[clippedBin];
        while (to + 1 < toneBins && dark[to + 1] < rank) {
            ++to;
        }
        matched[bin] = (static_cast<float>(to) + 0.5F) / toneBins;
    }
    for (float& tone : brighter.pixels) {
        tone = matched[toneBinOf(tone)];
    }
    for (float& tone : darker.pixels) {
        tone = std::min(tone, matched.back());
    }
    return matched.back();
}

} // namespace penumbra::hdr
