#include "capture/simulated/sensor.h"

#include <random>

namespace penumbra {
namespace {

constexpr std::size_t noiseStarts = 1U << 16U;
constexpr std::size_t longestRowBytes = std::size_t{4} * 16384;

Frame mosaicked(const Frame& picture, Bayer bayer) {
    // In the order of Bayer's values.
    constexpr std::array<std::array<int, 4>, 5> channels{{{}, {0, 1, 1, 2}, {2, 1, 1, 0}, {1, 0, 2, 1}, {1, 2, 0, 1}}};
    const std::array<int, 4>& pattern = channels.at(static_cast<std::size_t>(bayer));
    Frame mosaic(picture.width, picture.height, 1, SampleType::U8);
    std::size_t pixel = 0;
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x, ++pixel) {
            mosaic.bytes[pixel] = picture.bytes[4 * pixel + pattern[y % 2 * 2 + x % 2]];
        }
    }
    return mosaic;
}

/// Works on copies of a fixed length, which the compiler turns into vector instructions.
template <std::size_t Length>
void addClipped(std::uint8_t* values, const std::int16_t* noise) {
    std::array<std::uint8_t, Length> sums{};
    for (std::size_t i = 0; i < Length; ++i) {
        const auto sum = static_cast<std::int16_t>(values[i] + noise[i]);
        const std::int16_t positive = sum < 0 ? std::int16_t{0} : sum;
        sums[i] = static_cast<std::uint8_t>(positive > 255 ? std::int16_t{255} : positive);
    }
    std::ranges::copy(sums, values);
}

void addClipped(std::uint8_t* values, const std::int16_t* noise, std::size_t count) {
    constexpr std::size_t block = 16;
    std::size_t done = 0;
    for (; done + block <= count; done += block) {
        addClipped<block>(values + done, noise + done);
    }
    for (; done < count; ++done) {
        addClipped<1>(values + done, noise + done);
    }
}

} // namespace

Sensor::Sensor(Bayer bayer, double noise) : bayer_(bayer) {
    if (noise <= 0) {
        return;
    }
    std::mt19937 random(1);
    std::normal_distribution<double> level(0, noise);
    noise_.resize(4 * noiseStarts + longestRowBytes);
    for (std::size_t i = 0; i < noise_.size(); ++i) {
        const bool alpha = bayer == Bayer::None && i % 4 == 3;
        noise_[i] = static_cast<std::int16_t>(alpha ? 0 : std::lround(level(random)));
    }
}

Frame Sensor::expose(Frame picture, std::int64_t frameNumber) const {
    if (bayer_ != Bayer::None) {
        picture = mosaicked(picture, bayer_);
    }
    std::mt19937 random(static_cast<std::uint32_t>(frameNumber));
    const std::size_t rowBytes = picture.rowBytes();
    for (std::size_t start = 0; noisy() && start < picture.bytes.size(); start += rowBytes) {
        addClipped(&picture.bytes[start], &noise_[4 * (random() % noiseStarts)], std::min(rowBytes, longestRowBytes));
    }
    return picture;
}

} // namespace penumbra
