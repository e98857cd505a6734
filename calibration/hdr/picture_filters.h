#pragma once

#include "core/image.h"

#include <algorithm>

namespace penumbra::hdr {

using FloatImage = Image<float>;
using ByteImage = Image<std::uint8_t>;

/// Bilinear, and as the nearest edge outside the picture.
template <class Pixel>
Pixel sampleAt(const Image<Pixel>& image, const Vec2d& place) {
    // In this order a NaN comes out as 0.
    const double x = std::min(std::max(0.0, place.x()), image.width - 1.0);
    const double y = std::min(std::max(0.0, place.y()), image.height - 1.0);
    const int left = static_cast<int>(x);
    const int top = static_cast<int>(y);
    const int right = std::min(left + 1, image.width - 1);
    const int bottom = std::min(top + 1, image.height - 1);
    const auto across = static_cast<float>(x - left);
    const auto down = static_cast<float>(y - top);
    return (image.at(left, top) * (1 - across) + image.at(right, top) * across) * (1 - down) +
           (image.at(left, bottom) * (1 - across) + image.at(right, bottom) * across) * down;
}

template <class Pixel>
const Pixel& nearestAt(const Image<Pixel>& image, const Vec2d& place) {
    return image.at(static_cast<int>(std::min(std::max(0.0, place.x() + 0.5), image.width - 1.0)),
                    static_cast<int>(std::min(std::max(0.0, place.y() + 0.5), image.height - 1.0)));
}

template <class Result, class Pixel>
Image<Result> eachPixel(const Image<Pixel>& image, const auto& change) {
    Image<Result> result;
    result.width = image.width;
    result.height = image.height;
    result.pixels.resize(image.pixels.size());
    std::ranges::transform(image.pixels, result.pixels.begin(), change);
    return result;
}

template <class Pixel>
Image<Pixel> cropped(const Image<Pixel>& image, int left, int top, int width, int height) {
    Image<Pixel> part(width, height, image.at(0, 0));
    for (int y = 0; y < height; ++y) {
        std::copy_n(&image.at(left, top + y), width, &part.at(0, y));
    }
    return part;
}

// These take FloatImage or RgbImage.

template <class Pixel>
Image<Pixel> blurred(const Image<Pixel>& image, double sigmaPx);

/// The least and the most in a square about each pixel.
template <class Pixel>
Image<Pixel> localLeast(const Image<Pixel>& image, int radiusPx);
template <class Pixel>
Image<Pixel> localMost(const Image<Pixel>& image, int radiusPx);

/// Means of squares. Rows and columns that fill no square are dropped.
template <class Pixel>
Image<Pixel> shrunk(const Image<Pixel>& image, int factor);

/// A blur of only the pixels whose weight is above zero, which reaches a little beyond them.
FloatImage blurredWithin(const FloatImage& image, const FloatImage& weights, double sigmaPx);

/// The indices of the pixels of each connected region that is not zero. Regions up to `joinPx` apart count as one.
std::vector<std::vector<int>> regionsOf(const ByteImage& mask, int joinPx);

/// 0 below `from`, 1 above `to`, and smooth between.
inline float smoothStep(float from, float to, float value) {
    const float t = std::clamp((value - from) / (to - from), 0.0F, 1.0F);
    return t * t * (3 - 2 * t);
}

} // namespace penumbra::hdr
