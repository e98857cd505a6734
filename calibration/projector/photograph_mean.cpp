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
    Frame frame(radiance.width, radiance.height, 4, type);
    for (std::size_t i = 0; i < 4 * radiance.pixels.size(); ++i) {
        const float linear = i % 4 == 3 ? 1 : radiance.pixels[i / 4][static_cast<Eigen::Index>(i % 4)];
        const float value = linear < 1 ? Response().encode(std::max(linear, 0.F)) : 1;
        if (type == SampleType::U8) {
            frame.bytes[i] = static_cast<std::uint8_t>(std::lround(255 * value));
        } else {
            const auto level = static_cast<std::uint16_t>(std::lround(65535 * value));
            std::memcpy(&frame.bytes[2 * i], &level, sizeof level);
        }
    }
    return frame;
}

} // namespace penumbra
