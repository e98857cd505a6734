#pragma once

#include "core/image.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {

/// Turns the frames of an all-sky camera into small lat-long maps in the world's frame. A frame costs the same
/// whatever its size.
class SkyMapper {
public:
    static constexpr int width = 128;
    static constexpr int height = 64;

    SkyMapper(const SkyView& view, double horizonDeg, double northDeg);

    /// Linear, and black below the horizon. The sun's glare, clipped pixels and what the camera does not see are filled
    /// from around them. Integer samples are taken to be sRGB. Throws InputError if the frame is not of the view's size
    /// or shows no sky.
    [[nodiscard]] RgbImage map(const Frame& frame, Bayer bayer, const Vec3& sunDirection) const;

private:
    /// The pixels that stand for a texel above the horizon.
    struct Taps {
        Vec3 direction = Vec3::UnitZ();
        std::array<Eigen::Vector2i, 4> pixels;
        bool seen = false;
    };

    Lens lens_;
    Image<Taps> taps_;
};

} // namespace penumbra
