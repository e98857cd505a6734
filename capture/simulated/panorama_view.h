#pragma once

#include "capture/simulated/site_panorama.h"

namespace penumbra {

/// Takes pictures of panoramas through a lens: 8-bit RGBA of the lens's size.
class PanoramaView {
public:
    explicit PanoramaView(const Lens& lens);

    [[nodiscard]] Frame picture(const SitePanorama& panorama, const Mat3& worldFromCamera) const;

    /// Radiance is multiplied by the sensitivity before the response codes and clips it.
    [[nodiscard]] Frame picture(const RadiancePanorama& panorama, const Mat3& worldFromCamera, const Rgb& sensitivity,
                                const Response& response) const;

private:
    /// Calls `sample(x, y, pixel)` with each pixel's place in 256ths of a texel, from the middle of the first.
    template <class Sampler>
    Frame scan(const PanoramaGrid& grid, const Mat3& worldFromCamera, Sampler sample) const;

    template <class Sampler>
    void fillCell(int column, int row, const PanoramaGrid& grid, const Image<Vec2>& places, const Mat3& worldFromCamera,
                  Sampler sample, Frame& frame) const;

    Lens lens_;
    Image<Vec3> rays_; ///< through the corners of square cells of pixels, in the camera's frame
};

} // namespace penumbra
