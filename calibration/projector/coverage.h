#pragma once

#include "calibration/projector/captured_albedo.h"
#include "calibration/projector/site_surfaces.h"
#include "core/progress.h"
#include "projects/records/showcase.h"

namespace penumbra {

/// The share that the captures cover of the area that some projector lights. Throws Cancelled.
double coveredShare(const SiteSurfaces& site, const std::vector<Projector>& projectors, const CapturedAlbedo& albedo,
                    const Progress& progress = {});

/// The real parts in their captured colours, from one place. Pictures are 8-bit RGBA. Any thread may use it.
class AlbedoView {
public:
    /// The site must outlive the view. Throws Cancelled.
    AlbedoView(const SiteSurfaces& site, const CapturedAlbedo& albedo, const Camera& camera,
               const Progress& progress = {});

    /// The albedo, with stripes over what no capture covers.
    [[nodiscard]] Frame coverage() const;

    /// Under a point lamp, with its shadows.
    [[nodiscard]] Frame relit(const Vec3& lamp) const;

    /// The place behind a pixel that is so far from the camera towards the middle of the real parts, from 0 to 1.
    [[nodiscard]] Vec3 lampAt(const Vec2d& pixel, double depth) const;

private:
    struct Texel {
        std::optional<SitePoint> point;
        Rgb albedo = Rgb::Zero();
        float confidence = 0;
    };

    [[nodiscard]] Frame paint(const std::function<Rgb(int, int, const SitePoint&)>& colour) const;

    const SiteSurfaces& site_;
    SiteDevice camera_;
    Image<Texel> texels_;
};

/// A camera that sees all of a box from a direction.
Camera cameraAround(const Box& box, const PanTilt& aim, int width, int height);

} // namespace penumbra
