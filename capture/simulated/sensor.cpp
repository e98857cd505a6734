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

/// Blocks of a fixed length become vector instructions.
void addClipped(std::uint8_t* __restrict values, const std::int16_t* __restrict noise, std::size_t count) {
    constexpr std::size_t block = 16;
    const auto add = [&](std::size_t i) {
        values[i] = static_cast<std::uint8_t>(
            std::clamp<std::int16_t>(static_cast<std::int16_t>(values[i] + noise[i]), 0, 255));
    };
    std::size_t done = 0;
    for (; done + block <= count; done += block) {
        for (std::size_t i = 0; i < block; ++i) {
            add(done + i);
        }
    }
    for (; done < count; ++done) {
        add(done);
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
