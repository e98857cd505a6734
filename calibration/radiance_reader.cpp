#include "calibration/radiance_reader.h"

#include <cstring>
#include <limits>

namespace penumbra {
namespace {

constexpr float clippedAbove = 0.985F;
constexpr float clippedRadiance = std::numeric_limits<float>::infinity();

} // namespace

RadianceReader::RadianceReader(Bayer bayer, const Response& response) : bayer_(bayer), response_(response) {
    for (std::size_t level = 0; level < radianceOfLevel_.size(); ++level) {
        const float value = level / 255.0F;
        radianceOfLevel_.at(level) = value > clippedAbove ? clippedRadiance : response.decode(value);
    }
}

float RadianceReader::valueAt(const Frame& frame, std::size_t index) const {
    if (frame.type == SampleType::U8) {
        return radianceOfLevel_.at(frame.bytes[index]);
    }
    if (frame.type == SampleType::U16) {
        std::uint16_t level = 0;
        std::memcpy(&level, &frame.bytes[2 * index], 2);
        return level > clippedAbove * 65535 ? clippedRadiance : response_.decode(level / 65535.0F);
    }
    float value = 0;
    std::memcpy(&value, &frame.bytes[4 * index], 4);
    return value;
}

Rgb RadianceReader::at(const Frame& frame, int x, int y) const {
    const auto sample = [&](int column, int row, int channel) {
        return valueAt(frame, (static_cast<std::size_t>(row) * frame.width + column) * frame.channels + channel);
    };
    if (frame.channels == 4) {
        return {sample(x, y, 0), sample(x, y, 1), sample(x, y, 2)};
    }
    if (bayer_ == Bayer::None) {
        return Rgb::Constant(sample(x, y, 0));
    }
    const int redX = x / 2 * 2 + (bayer_ == Bayer::Bggr || bayer_ == Bayer::Grbg ? 1 : 0);
    const int redY = y / 2 * 2 + (bayer_ == Bayer::Bggr || bayer_ == Bayer::Gbrg ? 1 : 0);
    return {sample(redX, redY, 0), (sample(redX ^ 1, redY, 0) + sample(redX, redY ^ 1, 0)) / 2,
            sample(redX ^ 1, redY ^ 1, 0)};
}

} // namespace penumbra
