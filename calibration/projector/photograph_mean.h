#pragma once

#include "core/error.h"
#include "core/image.h"
#include "core/lens.h"
#include "core/response.h"

namespace penumbra {

/// The mean in linear light of photographs of one thing. A pixel that is clipped in any of them is infinite.
class PhotographMean {
public:
    /// The frames must be of one size.
    void add(const Frame& frame, Bayer bayer, const Response& response);
    [[nodiscard]] RgbImage mean() const;

private:
    RgbImage sum_;
    int count_ = 0;
};

inline bool isClipped(const Rgb& radiance) {
    return !radiance.allFinite();
}

/// Throws InputError, also if a file is not of the lens's size.
RgbImage readPhotographMean(const std::vector<Path>& files, const Lens& lens, const Response& response,
                            Warnings& warnings);

/// As sRGB in 8 or 16 bits, with clipped pixels white.
Frame codedPhotograph(const RgbImage& radiance, SampleType type);

} // namespace penumbra
