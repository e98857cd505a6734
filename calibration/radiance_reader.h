#pragma once

#include "core/geometry.h"
#include "core/image.h"
#include "core/response.h"

#include <array>

namespace penumbra {

/// Reads single pixels of frames as radiance, where converting a whole frame would cost too much.
class RadianceReader {
public:
    RadianceReader(Bayer bayer, const Response& response);

    /// Not finite if it is clipped. Of a mosaic it reads the pixel's square of four, which must be whole.
    [[nodiscard]] Rgb at(const Frame& frame, int x, int y) const;

private:
    [[nodiscard]] float valueAt(const Frame& frame, std::size_t index) const;

    Bayer bayer_;
    Response response_;
    std::array<float, 256> radianceOfLevel_{};
};

} // namespace penumbra
