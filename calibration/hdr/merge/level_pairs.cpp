#include "calibration/hdr/merge/level_pairs.h"

namespace penumbra::hdr {
namespace {

constexpr int patchSidePx = 4;

struct EvenPatch {
    Rgb mean = Rgb::Zero();
    Rgb least = Rgb::Ones();
    Rgb most = Rgb::Zero();
};

std::optional<EvenPatch> patchOf(const Exposure& exposure, int left, int top) {
    EvenPatch patch;
    for (int y = top; y < top + patchSidePx; ++y) {
        for (int x = left; x < left + patchSidePx; ++x) {
            const Rgb& level = exposure.levels.at(x, y);
            patch.mean += level / (patchSidePx * patchSidePx);
            patch.least = patch.least.cwiseMin(level);
            patch.most = patch.most.cwiseMax(level);
            if (!exposure.trust.empty() && exposure.trust.at(x, y) < 1) {
                return std::nullopt;
            }
        }
    }
    // A camera mixes its channels, so one that clips spoils the others.
    return patch.most.maxCoeff() < 0.985F ? std::optional(patch) : std::nullopt;
}

} // namespace

std::vector<LevelPair> levelPairsOf(const Exposure& darker, const Exposure& brighter) {
    constexpr int levelBins = 32;
    constexpr std::size_t mostInBin = 60;
    std::vector<std::vector<LevelPair>> bins(3 * std::size_t{levelBins});
    const float noiseLevel = darker.noiseLevel;
    const int stride = darker.levels.width < 400 ? 2 : patchSidePx;
    for (int y = 0; y + patchSidePx <= darker.levels.height; y += stride) {
        for (int x = 0; x + patchSidePx <= darker.levels.width; x += stride) {
            const auto dark = darker.levels.at(x, y).maxCoeff() > noiseLevel / 2 ? patchOf(darker, x, y) : std::nullopt;
            const auto bright = dark ? patchOf(brighter, x, y) : std::nullopt;
            for (int channel = 0; bright && channel < 3; ++channel) {
                const float low = dark->mean[channel];
                const float high = bright->mean[channel];
                if (low < noiseLevel || high < noiseLevel) {
                    continue;
                }
                // Each term is an error in the logarithm of light: from noise, from detail that a slight shift would
                // change, and from what a camera does to strong colours.
                const Vec4 errors(0.004F / low, 0.15F * (bright->most[channel] - bright->least[channel]) / high,
                                  0.03F * (bright->mean.maxCoeff() - high) / high, 0.01F);
                bins[channel * levelBins + static_cast<int>(high * levelBins)].push_back(
                    {channel, low, high, 1 / errors.squaredNorm()});
            }
        }
    }
    std::vector<LevelPair> pairs;
    for (std::vector<LevelPair>& bin : bins) {
        // The better half is thinned evenly, since the very best would be those that noise happened to brighten.
        std::ranges::stable_sort(bin, std::greater(), &LevelPair::weight);
        const std::size_t step = std::max<std::size_t>(bin.size() / (2 * mostInBin), 1);
        for (std::size_t i = 0; i < std::min(bin.size(), step * mostInBin); i += step) {
            pairs.push_back(bin[i]);
        }
    }
    return pairs;
}

} // namespace penumbra::hdr
