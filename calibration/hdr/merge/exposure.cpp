#include "calibration/hdr/merge/exposure.h"

#include "core/parallel.h"
#include "core/quantile.h"

#include <limits>

namespace penumbra::hdr {
namespace {

constexpr int smallCopySide = 1280;

template <class Sample>
RgbImage smallCopyOf(const Image<std::array<Sample, 3>>& image, int factor) {
    RgbImage levels(image.width / factor, image.height / factor, Rgb::Zero());
    const float scale = 1.0F / std::numeric_limits<Sample>::max() / (factor * factor);
    using Samples = Eigen::Array<Sample, Eigen::Dynamic, 1>;
    Eigen::ArrayXi columns(3 * image.width);
    for (int y = 0; y < levels.height; ++y) {
        columns.setZero();
        for (int row = y * factor; row < (y + 1) * factor; ++row) {
            columns += Eigen::Map<const Samples>(image.at(0, row).data(), columns.size()).template cast<int>();
        }
        for (int x = 0; x < levels.width; ++x) {
            Eigen::Array3i sum = Eigen::Array3i::Zero();
            for (int column = x * factor; column < (x + 1) * factor; ++column) {
                sum += columns.segment<3>(3 * column);
            }
            levels.at(x, y) = sum.cast<float>() * scale;
        }
    }
    return levels;
}

/// Some cameras clip below the top of the file's range, as with 12 bits in a 16-bit file. Two different exposures
/// then have the same highest level.
float whiteOf(const std::vector<Exposure>& exposures) {
    const auto highest = [](const Exposure& exposure) {
        float most = 0;
        for (const Rgb& pixel : exposure.levels.pixels) {
            most = std::max(most, pixel.maxCoeff());
        }
        return most;
    };
    if (exposures.size() < 2) {
        return 1;
    }
    const Exposure& longest = exposures.back();
    const Exposure& next = exposures[exposures.size() - 2];
    const float top = highest(longest);
    const bool differ = longest.amount > 1.1 * next.amount;
    const auto onPlateau =
        std::ranges::count_if(longest.levels.pixels, [&](const Rgb& p) { return p.maxCoeff() > 0.999F * top; });
    const bool fewerBits = top < 0.26F && std::holds_alternative<Rgb16Image>(longest.photograph);
    return differ && top > 0 && top < 0.99F && onPlateau >= 10 && (fewerBits || highest(next) > 0.985F * top) ? top : 1;
}

/// A camera's black is seldom 0. It shows where the darkest exposure is no darker than the next.
float blackOf(const std::vector<Exposure>& exposures) {
    std::vector<float> blacks;
    const RgbImage& darkest = exposures.front().levels;
    if (exposures.size() < 3) {
        return 0;
    }
    for (std::size_t i = 0; i < darkest.pixels.size(); i += 11) {
        const float level = darkest.pixels[i].maxCoeff();
        if (level < 0.1F && exposures[1].levels.pixels[i].maxCoeff() < level + 0.005F &&
            exposures.back().levels.pixels[i].maxCoeff() > 3 * level) {
            blacks.push_back(level);
        }
    }
    const bool repeated = exposures[0].nominal > 0 && exposures[1].nominal < 1.5 * exposures[0].nominal;
    return !repeated && blacks.size() > darkest.pixels.size() / 200 ? quantile(blacks, 0.9) : 0;
}

} // namespace

std::pair<int, int> sizeOf(const Photograph& photograph) {
    return std::visit([](const auto& image) { return std::pair(image.width, image.height); }, photograph);
}

ExposureStack stackExposures(std::vector<Exposure> exposures) {
    const auto [width, height] = sizeOf(exposures.front().photograph);
    const int shrink = std::min((std::max(width, height) - 1) / smallCopySide + 1, std::min(width, height));
    parallelFor(static_cast<int>(exposures.size()), [&](int i) {
        Exposure& exposure = exposures[i];
        exposure.levels =
            std::visit([&](const auto& image) { return smallCopyOf(image, shrink); }, exposure.photograph);
        // Until the response is known, brightness stands in for the amount.
        for (const Rgb& pixel : exposure.levels.pixels) {
            exposure.amount += pixel.sum();
        }
    });
    // The settings may be wrong or missing, but where the pictures hardly differ they are the better guide.
    std::ranges::stable_sort(exposures, {}, &Exposure::nominal);
    const auto outOfOrder = [](const Exposure& a, const Exposure& b) { return a.amount > 1.05 * b.amount; };
    if (exposures.front().nominal <= 0 || std::ranges::adjacent_find(exposures, outOfOrder) != exposures.end()) {
        std::ranges::stable_sort(exposures, {}, &Exposure::amount);
    }
    const float white = whiteOf(exposures);
    for (Exposure& exposure : exposures) {
        for (std::size_t i = 0; white < 1 && i < exposure.levels.pixels.size(); ++i) {
            exposure.levels.pixels[i] /= white;
        }
    }
    const float black = blackOf(exposures);
    for (Exposure& exposure : exposures) {
        exposure.noiseLevel = std::clamp(2 * black, exposure.noiseLevel, 0.1F);
    }
    return {std::move(exposures), width, height, shrink, white};
}

} // namespace penumbra::hdr
