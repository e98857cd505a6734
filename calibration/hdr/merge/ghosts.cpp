#include "calibration/hdr/merge/ghosts.h"

#include "core/parallel.h"

namespace penumbra::hdr {
namespace {

/// What the radiance of each pixel can be. A clipped pixel has no upper bound and a black one no lower, so these can
/// still contradict another exposure.
struct RadianceBounds {
    RgbImage least;
    RgbImage most;
};

RadianceBounds boundsOf(const Exposure& exposure, const ResponseCurve& response) {
    constexpr float unbounded = 1e30F;
    constexpr float tolerance = 1.1F;
    const RgbImage levels = blurred(exposure.levels, 0.7);
    const RgbImage peaks = localMost(exposure.levels, 1);
    RadianceBounds bounds{levels, levels};
    std::array<Rgb, 256> radiances;
    for (int code = 0; code < 256; ++code) {
        for (int channel = 0; channel < 3; ++channel) {
            radiances.at(code)[channel] = response.lightAt(channel, code / 255.0F) / exposure.amount;
        }
    }
    const auto radianceAt = [&](int channel, float level) {
        return radiances[std::clamp(static_cast<int>(level * 256), 0, 255)][channel];
    };
    for (std::size_t i = 0; i < levels.pixels.size(); ++i) {
        const Rgb& level = levels.pixels[i];
        const bool clipped = peaks.pixels[i].maxCoeff() > clippedLevel;
        for (int channel = 0; channel < 3; ++channel) {
            // The weak channels of a strong colour are at the mercy of the camera's processing.
            const float slack = 0.015F + 0.2F * (level.maxCoeff() - level[channel]);
            const bool noise = level[channel] < exposure.noiseLevel + 0.01F;
            bounds.least.pixels[i][channel] = noise ? 0 : radianceAt(channel, level[channel] - slack) / tolerance;
            bounds.most.pixels[i][channel] =
                clipped ? unbounded
                        : radianceAt(channel, std::max(level[channel], exposure.noiseLevel) + slack) * tolerance;
        }
    }
    return bounds;
}

/// 1 in and around what contradicts the bounds, and 0 elsewhere.
FloatImage ghostsIn(const RadianceBounds& own, const RadianceBounds& known, const FloatImage& trust) {
    // A pixel of slack, so that a sharp edge is no ghost.
    const RgbImage least = localLeast(known.least, 1);
    const RgbImage most = localMost(known.most, 1);
    FloatImage ghosts(least.width, least.height, 0);
    for (std::size_t i = 0; i < ghosts.pixels.size(); ++i) {
        const bool contradicts = (own.most.pixels[i].array() < least.pixels[i].array()).any() ||
                                 (own.least.pixels[i].array() > most.pixels[i].array()).any();
        ghosts.pixels[i] = contradicts && (trust.empty() || trust.pixels[i] > 0.5F) ? 1 : 0;
    }
    // Specks are noise. What is left is closed and grown, since parts of a ghost match the background by chance.
    const int reachPx = std::max(ghosts.width / 200, 2);
    ghosts = eachPixel<float>(blurred(ghosts, 1.2), [](float share) { return share > 0.3F ? 1.0F : 0.0F; });
    return localLeast(localMost(ghosts, 3 * reachPx), reachPx);
}

} // namespace

double distrustGhosts(ExposureStack& stack, const ResponseCurve& response, const Progress& progress) {
    const RadianceBounds middle = boundsOf(stack.exposures[stack.middle()], response);
    std::vector<FloatImage> haunted(2, FloatImage(middle.least.width, middle.least.height, 0));
    parallelFor(2, [&](int side) {
        const int way = side == 0 ? -1 : 1;
        RadianceBounds known = middle;
        for (int index = stack.middle() + way; index >= 0 && index < stack.count(); index += way) {
            progress.throwIfCancelled();
            Exposure& exposure = stack.exposures[index];
            const RadianceBounds own = boundsOf(exposure, response);
            const FloatImage ghosts = ghostsIn(own, known, exposure.trust);
            const FloatImage feathered = blurred(ghosts, std::max(ghosts.width / 500.0, 0.7));
            if (exposure.trust.empty()) {
                exposure.trust = FloatImage(ghosts.width, ghosts.height, 1);
            }
            for (std::size_t i = 0; i < ghosts.pixels.size(); ++i) {
                // A power, since a ghost may have many times the weight of the exposure that is right.
                const float clear = feathered.pixels[i] > 0.999F ? 0 : 1 - feathered.pixels[i];
                exposure.trust.pixels[i] *= clear * clear * clear;
                haunted[side].pixels[i] += ghosts.pixels[i];
                if (exposure.trust.pixels[i] > 0.5F) {
                    Rgb& least = known.least.pixels[i];
                    Rgb& most = known.most.pixels[i];
                    least = least.cwiseMax(own.least.pixels[i].cwiseMin(most));
                    most = most.cwiseMin(own.most.pixels[i].cwiseMax(least));
                }
            }
        }
    });
    double count = 0;
    for (std::size_t i = 0; i < haunted[0].pixels.size(); ++i) {
        count += haunted[0].pixels[i] + haunted[1].pixels[i] > 0 ? 1 : 0;
    }
    return count / static_cast<double>(haunted[0].pixels.size());
}

} // namespace penumbra::hdr
