#include "render/session/picture_difference.h"

#include <cassert>
#include <cmath>

namespace penumbra {
namespace {

double summedSquares(const Frame& a, const Frame& b) {
    assert(a.type == SampleType::U8 && a.channels == 4 && a.bytes.size() == b.bytes.size());
    std::int64_t sum = 0;
    for (std::size_t pixel = 0; pixel < a.bytes.size(); pixel += 4) {
        for (std::size_t i = pixel; i < pixel + 3; ++i) {
            const int step = a.bytes[i] - b.bytes[i];
            sum += step * step;
        }
    }
    return static_cast<double>(sum) / 3;
}

} // namespace

Frame differencePicture(const Frame& a, const Frame& b, int gain) {
    assert(a.type == SampleType::U8 && a.channels == 4 && a.bytes.size() == b.bytes.size());
    Frame difference(a.width, a.height, 4, SampleType::U8);
    for (std::size_t i = 0; i < a.bytes.size(); ++i) {
        difference.bytes[i] = i % 4 == 3 ? 255 : std::min(255, gain * std::abs(a.bytes[i] - b.bytes[i]));
    }
    return difference;
}

void PictureError::add(const Frame& picture, const Frame& reference, const Frame& video) {
    squaredLevels += summedSquares(picture, reference);
    // A level or two of faint shading reaches most of a floor and would dilute the figure.
    constexpr int noticeableLevels = 2;
    for (std::size_t pixel = 0; pixel < reference.bytes.size(); pixel += 4) {
        int largest = 0;
        for (std::size_t i = pixel; i < pixel + 3; ++i) {
            largest = std::max(largest, std::abs(reference.bytes[i] - video.bytes[i]));
        }
        pixels += largest > noticeableLevels ? 1 : 0;
    }
}

void PictureError::add(const Frame& picture, const Frame& reference) {
    squaredLevels += summedSquares(picture, reference);
    pixels += static_cast<double>(picture.width) * picture.height;
}

double PictureError::rmsLevels() const {
    return pixels > 0 ? std::sqrt(squaredLevels / pixels) : 0;
}

} // namespace penumbra
