#include "calibration/projector/photograph_mean.h"

#include "calibration/projector/projector_text.h"
#include "core/frame_colour.h"
#include "core/io/picture_file.h"

#include <cstring>

namespace penumbra {

void PhotographMean::add(const Frame& frame, Bayer bayer, const Response& response) {
    constexpr float endless = std::numeric_limits<float>::infinity();
    // Noise and compression leave a clipped pixel a little under the top.
    const float clip = frame.type == SampleType::F32 ? endless : response.decode(253.5F / 255);
    const RgbImage picture = linearPicture(frame, bayer, response);
    if (count_++ == 0) {
        sum_ = RgbImage(picture.width, picture.height, Rgb::Zero());
    }
    for (std::size_t i = 0; i < sum_.pixels.size(); ++i) {
        const Rgb& value = picture.pixels[i];
        sum_.pixels[i] += (value.array() < clip).all() ? value : Rgb::Constant(endless);
    }
}

RgbImage PhotographMean::mean() const {
    RgbImage result = sum_;
    for (Rgb& pixel : result.pixels) {
        pixel /= static_cast<float>(count_);
    }
    return result;
}

RgbImage readPhotographMean(const std::vector<Path>& files, const Lens& lens, const Response& response,
                            Warnings& warnings) {
    PhotographMean photographs;
    for (const Path& file : files) {
        const Frame frame = readPicture(file, false, warnings);
        if (frame.width != lens.width || frame.height != lens.height) {
            throw InputError(
                file,
                ProjectorText::tr("It has %1 × %2 pixels, but its capture's camera has %3 × %4.")
                    .arg(frame.width)
                    .arg(frame.height)
                    .arg(lens.width)
                    .arg(lens.height),
                ProjectorText::tr("Use the photograph as it was taken, or calibrate the camera at this size."));
        }
        photographs.add(frame, Bayer::None, response);
    }
    return photographs.mean();
}

Frame codedPhotograph(const RgbImage& radiance, SampleType type) {
    constexpr int steps = 16383;
    static const auto levels = [] {
        std::array<std::uint8_t, steps + 1> table{};
        for (int i = 0; i <= steps; ++i) {
            table[i] = static_cast<std::uint8_t>(
                std::lround(255 * Response().encode((static_cast<float>(i) + 0.5F) / (steps + 1))));
        }
        return table;
    }();
    Frame frame(radiance.width, radiance.height, 4, type);
    std::ranges::fill(frame.bytes, 255);
    for (std::size_t i = 0; i < radiance.pixels.size(); ++i) {
        for (int channel = 0; channel < 3; ++channel) {
            const float value = std::min(std::max(0.F, radiance.pixels[i][channel]), 1.F);
            if (type == SampleType::U8) {
                frame.bytes[4 * i + channel] = levels[static_cast<std::size_t>(value * steps)];
            } else {
                const auto level = static_cast<std::uint16_t>(std::lround(65535 * Response().encode(value)));
                std::memcpy(&frame.bytes[2 * (4 * i + channel)], &level, sizeof level);
            }
        }
    }
    return frame;
}

} // namespace penumbra
