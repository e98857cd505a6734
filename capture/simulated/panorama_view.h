#pragma once

#include "capture/simulated/site_panorama.h"

namespace penumbra {

/// Takes pictures of a panorama through a lens.
class PanoramaView {
public:
    PanoramaView(SitePanorama panorama, const Lens& lens);

    /// 8-bit RGBA of the lens's size.
    [[nodiscard]] Frame picture(const Mat3& worldFromCamera) const;

private:
    void fillCell(int column, int row, const Image<Vec2>& places, const Mat3& worldFromCamera, Frame& frame) const;

    SitePanorama panorama_;
    Lens lens_;
    Image<Vec3> rays_; ///< through the corners of square cells of pixels, in the camera's frame
};

} // namespace penumbra
