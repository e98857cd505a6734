#include "core/frame_colour.h"

#include <cstring>

namespace penumbra {
namespace {

template <class Sample>
Sample sampleAt(const Frame& frame, std::size_t index) {
    Sample value{};
    std::memcpy(&value, &frame.bytes[index * sizeof(Sample)], sizeof(Sample));
    return value;
}

/// Calls `put(pixel, red, green, blue)` with the values that `decode` makes of the samples.
template <class Sample>
void visitColours(const Frame& frame, Bayer bayer, const auto& decode, const auto& put) {
    const auto value = [&](std::size_t index) { return decode(sampleAt<Sample>(frame, index)); };
    const std::size_t count = static_cast<std::size_t>(frame.width) * frame.height;
    if (frame.channels == 4 || bayer == Bayer::None || frame.width < 2 || frame.height < 2) {
        const std::size_t step = frame.channels == 4 ? 1 : 0;
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t first = i * frame.channels;
            put(i, value(first), value(first + step), value(first + 2 * step));
        }
        return;
    }
    const int redColumn = bayer == Bayer::Bggr || bayer == Bayer::Grbg ? 1 : 0;
    const int redRow = bayer == Bayer::Bggr || bayer == Bayer::Gbrg ? 1 : 0;
    const auto mirrored = [](int i, int size) { return static_cast<std::size_t>(i < size ? std::abs(i) : size - 2); };
    for (int y = 0; y < frame.height; ++y) {
        const std::size_t above = mirrored(y - 1, frame.height) * frame.width;
        const std::size_t row = mirrored(y, frame.height) * frame.width;
        const std::size_t below = mirrored(y + 1, frame.height) * frame.width;
        for (int x = 0; x < frame.width; ++x) {
            const std::size_t left = mirrored(x - 1, frame.width);
            const std::size_t right = mirrored(x + 1, frame.width);
            const float across = (value(row + left) + value(row + right)) / 2;
            const float upright = (value(above + x) + value(below + x)) / 2;
            const bool inRedRow = y % 2 == redRow;
            // The colour that this row has beside green, green, and the colour of the rows above and below.
            std::array<float, 3> colour{across, value(row + x), upright};
            if ((x % 2 == redColumn) == inRedRow) {
                colour = {colour[1], (across + upright) / 2,
                          (value(above + left) + value(above + right) + value(below + left) + value(below + right)) /
                              4};
            }
            put(row + x, colour[inRedRow ? 0 : 2], colour[1], colour[inRedRow ? 2 : 0]);
        }
    }
}

} // namespace

Frame colourFrame(const Frame& frame, Bayer bayer) {
    if (frame.channels == 4 && frame.type == SampleType::U8) {
        return frame;
    }
    Frame colour(frame.width, frame.height, 4, SampleType::U8);
    const auto put = [&](std::size_t pixel, float red, float green, float blue) {
        const auto level = [](float value) {
            return static_cast<std::uint8_t>(static_cast<unsigned>(2 * value + 1) / 2);
        };
        const Rgba8 levels{level(red), level(green), level(blue), 255};
        std::memcpy(&colour.bytes[4 * pixel], levels.data(), 4);
    };
    if (frame.type == SampleType::U8) {
        visitColours<std::uint8_t>(frame, bayer, [](float v) { return v; }, put);
    } else if (frame.type == SampleType::U16) {
        visitColours<std::uint16_t>(frame, bayer, [](float v) { return v / 257; }, put);
    } else {
        visitColours<float>(
            frame, bayer, [](float v) { return v > 0 ? 255 * Response().encode(std::min(v, 1.0F)) : 0; }, put);
    }
    return colour;
}

RgbImage linearPicture(const Frame& frame, Bayer bayer, const Response& response) {
    RgbImage picture(frame.width, frame.height, Rgb::Zero());
    const auto put = [&](std::size_t pixel, float red, float green, float blue) {
        picture.pixels[pixel] = {red, green, blue};
    };
    if (frame.type == SampleType::F32) {
        visitColours<float>(frame, bayer, [](float v) { return v; }, put);
        return picture;
    }
    std::vector<float> radiance(frame.type == SampleType::U8 ? 256 : 65536);
    for (std::size_t level = 0; level < radiance.size(); ++level) {
        radiance[level] = response.decode(static_cast<float>(level) / static_cast<float>(radiance.size() - 1));
    }
    const auto decode = [&](std::size_t level) { return radiance[level]; };
    if (frame.type == SampleType::U8) {
        visitColours<std::uint8_t>(frame, bayer, decode, put);
    } else {
        visitColours<std::uint16_t>(frame, bayer, decode, put);
    }
    return picture;
}

} // namespace penumbra
