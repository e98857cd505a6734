#pragma once

#include "core/image.h"
#include "core/response.h"

namespace penumbra {

/// What a camera's chip does to a clean picture: the colour mosaic, and noise.
class Sensor {
public:
    /// The noise is a standard deviation in 8-bit levels.
    Sensor(Bayer bayer, double noise);

    [[nodiscard]] bool noisy() const { return !noise_.empty(); }

    /// Takes 8-bit RGBA. The same number gives the same noise.
    [[nodiscard]] Frame expose(Frame picture, std::int64_t frameNumber) const;

private:
    Bayer bayer_;
    std::vector<std::int16_t> noise_; ///< drawn once; each row of a frame takes a stretch from a random start
};

} // namespace penumbra
