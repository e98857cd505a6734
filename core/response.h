#pragma once

namespace penumbra {

/// How a camera turns radiance into a pixel value from 0 to 1.
struct Response {
    enum class Curve {
        Srgb,
        Linear,
        Gamma,      ///< value = radiance ^ (1 / parameter)
        Exponential ///< value = 1 - exp(-parameter * radiance), as in Madsen and Laursen
    };
    Curve curve = Curve::Srgb;
    double parameter = 2.2;

    [[nodiscard]] float encode(float radiance) const;
    [[nodiscard]] float decode(float value) const;
    bool operator==(const Response&) const = default;
};

/// Named by the top-left 2x2 pixels in reading order.
enum class Bayer { None, Rggb, Bggr, Grbg, Gbrg };

} // namespace penumbra
