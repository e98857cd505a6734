#pragma once

#include "render/planes/dome.h"
#include "render/planes/plane_frame.h"

namespace penumbra {

/// One plane's basis images, for every light of the dome. They hold geometry alone, so no change of light spoils them.
/// Most of each image is empty, so it is kept in squares, and the empty ones are left out.
struct DomeBasis {
    static constexpr int side = 8;
    static constexpr int texels = side * side;

    /// What a square holds, as a share of one light.
    enum class Kind : std::uint16_t {
        Hidden,     ///< the view ends on a real surface
        SkyLost,    ///< it is open but for the virtual objects
        SurfaceLost ///< they stand before a real surface
    };

    struct Square {
        std::uint32_t place; ///< among the plane's squares, in reading order; those of one place follow each other
        std::uint16_t light;
        Kind kind;
        std::array<std::uint8_t, texels> shares;
    };

    PlaneFrame plane;
    std::array<PlaneAxis, 2> axes;
    std::vector<float> weights; ///< the irradiance that a radiance of 1 in each light gives the plane
    std::vector<Square> squares;

    /// Within a virtual object: such a texel takes the value of the nearest outside, or it would darken the contact.
    struct Buried {
        std::uint32_t texel;
        std::uint32_t source;
    };
    std::vector<Buried> buried;

    /// The share of its irradiance that each texel loses, in each colour: Kakuta's weighted sum, over the same sum
    /// without the virtual objects. Light that real geometry blocks is in neither.
    [[nodiscard]] Image<Vec4> lostShares(const DomeLight& light) const;
};

} // namespace penumbra
