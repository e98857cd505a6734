#pragma once

#include "core/error.h"
#include "core/image.h"

#include <string>

namespace penumbra {

/// One value for each pixel, in reading order, `stride` floats apart.
struct ExrChannel {
    std::string name;
    const float* first;
    std::size_t stride;
};

/// Writes one part with these channels as 32-bit floats, without loss. Throws InputError.
void writeExrChannels(const Path& file, int width, int height, const std::vector<ExrChannel>& channels);

/// Reads the data window of one channel of the first part. Throws InputError.
Image<float> readExrChannel(const Path& file, const std::string& name);

} // namespace penumbra
