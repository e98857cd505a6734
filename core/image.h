#pragma once

#include "core/geometry.h"

#include <array>
#include <cstdint>
#include <vector>

namespace penumbra {

/// Pixels in reading order, top row first.
template <class Pixel>
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Pixel> pixels;

    Image() = default;
    Image(int columns, int rows, const Pixel& fill)
        : width(columns), height(rows), pixels(static_cast<std::size_t>(columns) * rows, fill) {}

    [[nodiscard]] bool empty() const { return pixels.empty(); }
    Pixel& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    [[nodiscard]] const Pixel& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
};

using RgbImage = Image<Rgb>;
using Rgba8 = std::array<std::uint8_t, 4>;
using Rgba8Image = Image<Rgba8>;

enum class SampleType { U8, U16, F32 };

/// One picture of video with its values as stored: integers are coded by the camera's response, floats are linear.
struct Frame {
    int width = 0;
    int height = 0;
    int channels = 4; ///< 4 for RGBA (alpha is opaque and unused), 1 for a Bayer mosaic
    SampleType type = SampleType::U8;
    std::vector<std::uint8_t> bytes; ///< rows without padding, top row first

    Frame() = default;
    Frame(int columns, int rows, int channelCount, SampleType sampleType)
        : width(columns), height(rows), channels(channelCount), type(sampleType), bytes(rowBytes() * rows) {}

    [[nodiscard]] std::size_t rowBytes() const {
        return static_cast<std::size_t>(width) * channels * (1U << static_cast<unsigned>(type));
    }
    bool operator==(const Frame&) const = default;
};

} // namespace penumbra
